import pytest

from tests.support.catalogues import SOURCE, SPANISH, fill, small_project
from tools import translations
from tools.messages import collect_texts

FLIES = "“{label}” flies {km:,.1f} km."


@pytest.fixture
def translated(tmp_path):
    for language in translations.LANGUAGES:
        assert fill(small_project(tmp_path), language, SPANISH) == []
    return tmp_path


def edit_french(root, old, new):
    path = root / "i18n" / "fr.ts"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")


def test_complete_catalogues_pass_and_say_that_a_model_wrote_them(translated):
    assert translations.check(translated) == []
    assert translations.todo(translated, "es") == ""
    assert {entry.note for entry in translations.read_catalogue(translated, "es").values()} == {"model-translated"}


def test_a_new_text_fails_until_it_is_translated_and_updating_keeps_the_others(translated):
    small_project(translated, SOURCE + 'Message("New\\nline")')
    expected = [f"{language}: 'New\\nline': not translated" for language in translations.LANGUAGES]
    assert translations.check(translated) == expected

    translations.update(translated)
    assert translations.check(translated) == expected
    heading, line = translations.todo(translated, "fr").splitlines()
    assert (heading, line[6:]) == ("# wildfire_uav_planner/texts.py", r" New\nline")

    assert translations.fill(translated, "fr", f"{heading}\n{line[:6]} Nouvelle\\nligne\n") == []
    assert translations.read_catalogue(translated, "fr")["New\nline"].text == "Nouvelle\nligne"


def test_a_text_that_left_the_source_fails_until_the_update(translated):
    small_project(translated, SOURCE.replace('Message("Plans (*.json)")', ""))
    assert len(translations.check(translated)) == len(translations.LANGUAGES)
    translations.update(translated)
    assert translations.check(translated) == []


@pytest.mark.parametrize(
    "broken", ["{km}", "{km:,.2f}", "{kms:,.1f}", "{km:,.1f", "", "{km:,.1f} {}", "{km.real:,.1f}"]
)
def test_a_broken_placeholder_fails_the_check_and_is_not_filled_in(translated, broken):
    (refusal,) = fill(translated, "es", {FLIES: f"{{label}} {broken}"})
    assert "placeholder" in refusal
    edit_french(translated, "vuela {km:,.1f}", f"vole {broken}")
    (fault,) = translations.check(translated)
    assert fault.startswith("fr: ")
    assert "placeholder" in fault


def test_a_translation_marked_unfinished_is_missing(translated):
    edit_french(translated, "<translation>", '<translation type="unfinished">')
    assert translations.check(translated) == [f"fr: {FLIES!r}: not translated"]


def test_file_patterns_and_keys_must_be_kept(translated):
    assert "file patterns" in fill(translated, "es", {"Plans (*.json)": "Planes (*.JSON)"})[0]
    assert "not the key" in fill(translated, "es", {"Unknown": "Desconocido"})[0]


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ('Message(f"{x} km")', "string literal"),
        ('Message("a" + b)', "string literal"),
        ('messages.Message("a" if b else "c")', "string literal"),
        ('Message("{km} km", m=1)', "no value for km"),
        ('Message("{} km")', "plain name"),
        ("from .messages import Message as M", "another name"),
        ('button.setText("Plan")', "without being a Message"),
        ('QLabel(f"<b>{count} drones</b>")', "without being a Message"),
    ],
)
def test_a_text_that_would_escape_translation_is_a_fault(tmp_path, source, fault):
    (found,) = collect_texts(small_project(tmp_path, source) / "wildfire_uav_planner").faults
    assert found.startswith("wildfire_uav_planner/texts.py:1: ")
    assert fault in found


def test_markup_and_shared_values_are_no_faults(tmp_path):
    source = 'QLabel(f"<span style=\'color: {c}\'>{text}</span>&nbsp;")\nMessage("{a} " "{b}", **both)'
    texts = collect_texts(small_project(tmp_path, source) / "wildfire_uav_planner")
    assert (list(texts.files), texts.faults) == (["{a} {b}"], [])
