"""The files that go with the programs."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_every_file_with_text_is_listed_for_translation():
    sources = [*ROOT.glob("src/**/*.[ch]"), *ROOT.glob("ui/*.ui")]
    marked = re.compile(r'\b(N?_|C_|ngettext|mv_text_(add_)?plural) \(|translatable="yes"')
    with_text = {str(path.relative_to(ROOT)) for path in sources if marked.search(path.read_text())}
    for path in [*ROOT.glob("*.desktop"), *ROOT.glob("data/*.xml")]:
        with_text.add(str(path.relative_to(ROOT)))
    assert set((ROOT / "po/POTFILES").read_text().split()) == with_text


def test_links_in_the_manual_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\(([^):#]+)(?:#[^)]*)?\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
