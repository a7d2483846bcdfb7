"""A small project with three texts, for trying the translation tools."""

from tools import translations

SOURCE = """
Message("“{label}” flies {km:,.1f} km.", label=label, km=km)
Message("Stop & <go>\\nnow")
Message("Plans (*.json)")
"""
SPANISH = {
    "“{label}” flies {km:,.1f} km.": "«{label}» vuela {km:,.1f} km.",
    "Stop & <go>\nnow": "Parar & <seguir>\nya",
    "Plans (*.json)": "Planes (*.json)",
    "Short": "Corto",
    "Long": "Largo",
}


def small_project(root, source=SOURCE):
    (root / "wildfire_uav_planner").mkdir(exist_ok=True)
    (root / "wildfire_uav_planner" / "texts.py").write_text(source, encoding="utf-8")
    (root / "metadata.txt").write_text("[general]\ndescription=Short\nabout=Long\n")
    return root


def fill(root, language, texts):
    lines = (f"{translations.text_key(template)} {text}".replace("\n", r"\n") for template, text in texts.items())
    return translations.fill(root, language, "\n".join(lines))
