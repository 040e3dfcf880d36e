"""10,000 documents become a network, against CountVectorizer with a sparse product.

The documents are synthetic: 150 words each on average, by Zipf's law over 30,000 words, of which a
third come from one of 50 topics. MvNet's time is that of a whole process, and the peer's leaves out
starting Python. Goal: no slower, with the same edges where the methods are the same.
"""

import json
import tempfile
from pathlib import Path

import numpy as np
import pandas
from scipy.sparse import triu
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.preprocessing import normalize

from common import CLI, capture, print_table, timed

N_DOCUMENTS = 10_000
N_WORDS = 30_000
THRESHOLD = 0.4321
RUNS = 3


def write_corpus(path: Path) -> None:
    rng = np.random.default_rng(1)
    letters = rng.choice(list("abcdefghijklmnopqrstuvwxyz"), (N_WORDS, 9))
    words = np.array(["".join(row[: 4 + i % 6]) for i, row in enumerate(letters)])
    zipf = np.cumsum(1 / np.arange(1, N_WORDS + 1))
    lines = ["id,text"]
    for i in range(N_DOCUMENTS):
        ranks = np.searchsorted(zipf, zipf[-1] * rng.random(rng.integers(50, 250)))
        ranks[::3] = (ranks[::3] + 500 * rng.integers(1, 51)) % N_WORDS
        lines.append(f"{i},{' '.join(words[ranks])}")
    path.write_text("\n".join(lines), encoding="utf-8")


def peer(path: Path) -> int:
    texts = pandas.read_csv(path)["text"]
    rows = normalize(CountVectorizer(min_df=2, max_df=0.5).fit_transform(texts))
    # In blocks, and only above the diagonal: the whole product would take a gigabyte.
    blocks = (rows[i : i + 500] @ rows[i:].T for i in range(0, N_DOCUMENTS, 500))
    return sum(int(triu(block >= THRESHOLD, 1).nnz) for block in blocks)


def ours(path: Path, options: list[str]) -> int:
    return int(
        json.loads(capture(CLI, "info", "--json", path, "--derive=words", *options))["edges"]
    )


def measure() -> bool:
    settings = ["stop-words=none", "stemming=none", "most-words=100000", "similarity=cosine"]
    same = [f"--set=derive.{s}" for s in [*settings, "strongest=0", f"threshold={THRESHOLD}"]]
    cases: dict[str, list[str]] = {
        "MvNet, the same words and cosine threshold": same,
        "The same on one thread": [*same, "--threads=1"],
        "MvNet's defaults: stemming, 2,000 words, 5 strongest": [],
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "documents.csv"
        write_corpus(path)
        limit, expected = timed(lambda: peer(path), RUNS)
        rows, met = [["scikit-learn and SciPy", f"{limit:.2f}", "", f"{expected:,}"]], True
        for label, options in cases.items():
            seconds, edges = timed(lambda: ours(path, options), RUNS)
            met &= seconds <= limit and (edges == expected or not options)
            rows.append([label, f"{seconds:.2f}", f"{limit / seconds:.1f}×", f"{edges:,}"])
    print_table("10,000 documents to a network", ["method", "seconds", "faster by", "edges"], rows)
    return met
