"""Usage: bundle-manual.py GLIB_COMPILE_RESOURCES OUTPUT.c DEPFILE

Compiles docs/ into the resources that the help window shows. The resource "contents" lists the
pages, a line for each: its file, a tab, and its title. They are in the order of the README's table.
"""

import re
import subprocess
import sys
from pathlib import Path
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"


def list_pages() -> list[str]:
    lines = (ROOT / "README.md").read_text(encoding="utf-8").splitlines()
    table = "\n".join(line for line in lines if line.startswith("|"))
    present = sorted(str(page.relative_to(DOCS)) for page in DOCS.rglob("*.md"))
    listed = [name for name in re.findall(r"\]\(docs/([^)#]+)", table) if name in present]
    return list(dict.fromkeys([*listed, *present]))


def read_title(page: str) -> str:
    heading = re.search(r"^# (.*)", (DOCS / page).read_text(encoding="utf-8"), re.M)
    return heading[1].replace("`", "") if heading else page


def main(compiler: str, output: Path, depfile: Path) -> None:
    pages = list_pages()
    files = [*pages, *sorted(str(image.relative_to(DOCS)) for image in DOCS.rglob("*.png"))]
    contents, description = output.with_name("contents"), output.with_suffix(".xml")
    contents.write_text("\n".join(f"{page}\t{read_title(page)}" for page in pages), "utf-8")
    entries = "".join(f"<file>{escape(name)}</file>" for name in [contents.name, *files])
    description.write_text(
        f'<gresources><gresource prefix="/org/example/MvNet/manual">{entries}</gresource></gresources>',
        "utf-8",
    )
    folders = [f"--sourcedir={folder}" for folder in (output.parent, DOCS)]
    options = ["--generate-source", "--internal", "--c-name=mv_manual", f"--target={output}"]
    subprocess.run([compiler, *options, *folders, description], check=True)

    # A folder changes when a file is added to it.
    inputs = {ROOT / "README.md", *(DOCS / name for name in files)}
    inputs |= {(DOCS / name).parent for name in files}
    names = " ".join(str(path).replace(" ", "\\ ") for path in sorted(inputs))
    depfile.write_text(f"{output}: {names}\n", "utf-8")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
