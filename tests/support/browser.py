"""Pages opened in real Chromium."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

_FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync"),
]

# A report runs no script, so a page around it looks at it through a frame.
_LOOKER = """<!DOCTYPE html><meta charset="utf-8"><pre id="found"></pre>
<iframe src="PAGE" style="width:WIDTHpx;height:900px" onload="look(this.contentWindow)"></iframe>"""
_SCRIPT = """<script>function look(view) {
  const page = view.document, all = query => [...page.querySelectorAll(query)];
  const sticksOut = text => {
    const inner = text.getBoundingClientRect(), outer = text.closest("svg").getBoundingClientRect();
    return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.bottom > outer.bottom + 1;
  };
  document.getElementById("found").textContent = JSON.stringify({
    text: page.body.innerText,
    tags: [...new Set(all("*").map(element => element.localName))],
    requests: view.performance.getEntriesByType("resource").length,
    overflow_px: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    cut_labels: all("figure > svg text").filter(sticksOut).map(text => text.textContent),
    drawings: all("figure > svg").map(svg => [svg.getAttribute("aria-label"), svg.getBoundingClientRect().height]),
    sorties: all(".sortie").filter(sortie => sortie.getBoundingClientRect().width > 0).length,
  });
}</script>"""


def chromium(folder, *words):
    program = shutil.which("chromium") or shutil.which("chromium-browser") or pytest.skip("Chromium is not installed")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [program, *_FLAGS, *as_root, f"--user-data-dir={folder / 'chromium'}", *words]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180, check=True).stdout


def as_seen(page, width_px=1000):
    """What the browser made of a page: its text, its elements, and whatever does not fit."""
    looker = page.with_name("looker.html")
    looker.write_text(
        _LOOKER.replace("PAGE", page.name).replace("WIDTH", str(width_px)).replace("<pre", _SCRIPT + "<pre")
    )
    dom = chromium(page.parent, "--allow-file-access-from-files", "--dump-dom", looker.as_uri())
    return json.loads(html.unescape(re.search(r'<pre id="found">(.*?)</pre>', dom, re.DOTALL)[1]))


def printed(page):
    """The page as a PDF file."""
    pdf = page.with_suffix(".pdf")
    chromium(page.parent, "--no-pdf-header-footer", f"--print-to-pdf={pdf}", page.as_uri())
    return pdf
