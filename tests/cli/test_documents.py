"""Derived networks, against scikit-learn, NumPy and NetworkX."""

import itertools
import os
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from sklearn.feature_extraction.text import CountVectorizer, TfidfTransformer
from sklearn.metrics.pairwise import cosine_similarity
from sklearn.neighbors import kneighbors_graph
from sklearn.preprocessing import MinMaxScaler


def derive(method, **settings):
    pairs = [f"--set=derive.{key.replace('_', '-')}={value}" for key, value in settings.items()]
    return ["--derive", method, *pairs]


def weights(cli, *arguments):
    """The edges of a network whose ids are its row numbers."""
    header, *rows = cli.rows("edges", *arguments)
    found = {(int(s), int(t)): float(w) for s, t, w in rows}
    assert header == ["source", "target", "weight"] and len(found) == len(rows)
    return found


def upper(matrix):
    return {(i, j): matrix[i, j] for i, j in zip(*np.nonzero(np.triu(matrix, 1)))}


@pytest.fixture
def corpus(write):
    rng = np.random.default_rng(4)
    words = ["".join(rng.choice(list("abcdeéfgh"), 5)) for _ in range(400)]
    shares = 1 / np.arange(1, 401)
    texts = [
        " ".join(rng.choice(words, rng.integers(1, 40), p=shares / shares.sum())).capitalize() + "."
        for _ in range(150)
    ]
    vectorizer = CountVectorizer(min_df=2, max_df=0.5)
    counts = vectorizer.fit_transform(texts).toarray()
    path = write("id,abstract\n" + "".join(f"{i},{text}\n" for i, text in enumerate(texts)))
    return (
        [path, *derive("words", stop_words="none", stemming="none")],
        counts,
        vectorizer.get_feature_names_out(),
    )


def tf_idf(counts):
    return TfidfTransformer(norm=None).fit_transform(counts).toarray()


@pytest.mark.parametrize("rare", [False, True])
def test_word_columns(cli, corpus, rare):
    arguments, counts, words = corpus
    rows = cli.records("nodes", *arguments, f"--set=derive.tf-idf={int(rare)}")
    assert set(rows[0]) == {"id", "abstract", *words}
    found = np.array([[row[word] for word in words] for row in rows], float)
    assert np.allclose(found, tf_idf(counts) if rare else counts, rtol=1e-12)


@pytest.mark.parametrize("threshold", [0, 4])
def test_weights_are_sums_of_minima(cli, corpus, threshold):
    arguments, counts, _ = corpus
    overlap = np.minimum(counts[:, None], counts[None]).sum(2)
    found = weights(cli, *arguments, *derive("words", strongest=0, threshold=threshold))
    assert found == upper(overlap * (overlap >= threshold))


def test_cosine_of_tf_idf(cli, corpus):
    arguments, counts, _ = corpus
    cosine = cosine_similarity(tf_idf(counts))
    found = weights(
        cli,
        *arguments,
        *derive("words", strongest=0, threshold=0.21, similarity="cosine", tf_idf="true"),
    )
    assert found == pytest.approx(upper(cosine * (cosine >= 0.21)))


def test_strongest_per_node(cli, corpus):
    arguments, counts, _ = corpus
    overlap = np.minimum(counts[:, None], counts[None]).sum(2)
    np.fill_diagonal(overlap, 0)
    kept = np.zeros_like(overlap)
    for i, row in enumerate(overlap):
        for j in sorted(range(len(row)), key=lambda j: (-row[j], abs(i - j), j))[:3]:
            kept[i, j] = kept[j, i] = row[j]
    assert weights(cli, *arguments, *derive("words", strongest=3)) == upper(kept)


@pytest.mark.parametrize(
    "texts, expected",
    [
        (
            ["The links of the LINKED label, in 2020", "It links a degree to ﬁve"],
            {"links": "2 1", "label (word)": "1 0", "degree (word)": "0 1", "five": "0 1"},
        ),
        (["Die Häuser und das Haus", "Ein Haus ist nicht grün"], {"haus": "2 1", "grün": "0 1"}),
        (["社会网络", "网络。"], {"网络": "1 1", "社会": "1 0", "会网": "1 0"}),
    ],
    ids=["english", "german", "chinese"],
)
def test_stop_words_stems_and_names(cli, write, tmp_path, texts, expected):
    for i, text in enumerate(texts):
        write(text, f"{i}.txt")
    columns = list(
        zip(*cli.rows("nodes", tmp_path, *derive("words", text="text", least_documents=1)))
    )
    assert {name: " ".join(values) for name, *values in columns[3:]} == expected


def test_ignored_and_most_words(cli, write):
    path = write("id,text\n0,cats chase the mice\n1,a cat and mice hide\n2,mice hide\n3,dogs\n")
    header = cli.rows("nodes", path, *derive("words", text="text", ignore="Cat", most_words=2))[0]
    assert header == ["id", "text", "mice", "hide"]
    header = cli.rows("nodes", path, *derive("words", text="text", most_words=2))[0]
    assert header == ["id", "text", "mice", "cats"]


def test_nearest_rows(cli, write):
    rng = np.random.default_rng(2)
    table = rng.normal(size=(200, 9)) * np.arange(1, 10)
    table[:, 4:] = np.abs(table[:, 4:]) * (rng.random((200, 5)) < 0.1)
    lines = [f"{i}," + ",".join(map(str, row.tolist())) for i, row in enumerate(table)]
    path = write("\n".join(["id," + ",".join(f"v{c}" for c in range(9)), *lines]))
    for options, features in ([], MinMaxScaler().fit_transform(table)), (
        ["--scale=none", "--attributes=v0,v1"],
        table[:, :2],
    ):
        graph = kneighbors_graph(features, 4, mode="distance").toarray()
        expected = {pair: 1 / (1 + d) for pair, d in upper(np.maximum(graph, graph.T)).items()}
        assert weights(cli, path, *derive("nearest", neighbours=4), *options) == pytest.approx(
            expected
        )


PAPERS = "id,authors,year,venue\n0,Ann;Bo;Cy,2000,X\n1,Bo;Ann,2003,Y\n2,Cy;Di,,Y\n3,Ann,2009,Y\n4,,2001,X\n"


def test_shared_tags(cli, write):
    assert weights(cli, write(PAPERS), "--derive", "auto") == {
        (0, 1): 2,
        (0, 2): 1,
        (0, 3): 1,
        (1, 3): 1,
    }


def test_tags_as_nodes(cli, write):
    arguments = [write(PAPERS), "--derive", "tag-nodes"]
    assert (
        cli.run("edges", *arguments).out
        == "source,target,weight\nAnn,Bo,2\nAnn,Cy,1\nBo,Cy,1\nCy,Di,1\n"
    )
    assert (
        cli.run("nodes", *arguments).out
        == "id,count,year,venue\nAnn,3,2004,Y\nBo,2,2001.5,X\nCy,2,2000,X\nDi,1,,Y\n"
    )
    assert cli.info(*arguments, "--set=derive.least-rows=2")["nodes"] == 3


def test_empty_and_huge_results_get_a_message(cli, write):
    assert "Lower the threshold" in cli.refuses(
        "info", write(PAPERS), *derive("shared-tags", threshold=3)
    )
    crowd = write("id,club\n" + "".join(f"{i},x\n" for i in range(30000)))
    assert "more than 10 million edges" in cli.refuses("info", crowd, *derive("shared-tags"))


def test_folder(cli, write, tmp_path):
    write("Cats chase mice.\n", "b.txt")
    write("Mice fear cats and cafés.".encode("utf-16"), "pets/a.md")
    write(b"\x89PNG\r\n\x1a\n\0\0\0\0", "picture.png")
    write("secret", ".hidden")
    os.mkfifo(tmp_path / "pipe")
    (tmp_path / "pets/loop").symlink_to(tmp_path)
    assert cli.records("nodes", tmp_path) == [
        {"id": "b.txt", "label": "b", "text": "Cats chase mice.", "folder": ""},
        {"id": "pets/a.md", "label": "a", "text": "Mice fear cats and cafés.", "folder": "pets"},
    ]
    info = cli.info(tmp_path)
    assert info["edges"] == 0
    assert [text.split(":")[0] for text in info["warnings"]] == ["pets/loop", "picture.png", "pipe"]
    assert cli.rows("edges", tmp_path, "--derive", "auto")[1:] == [["b.txt", "pets/a.md", "2"]]
    (tmp_path / "empty").mkdir()
    assert "no text files" in cli.refuses("info", tmp_path / "empty")


def test_the_clique_of_the_jauntynets_paper(cli, real):
    """Its figure 4: the papers of Dykes, Slingsby and Wood stay linked at a weight of 2."""
    table = real("vispub")[0]
    authors = {
        row["id"]: set(row["authors"].split(";")) - {""} for row in cli.records("nodes", table)
    }
    rows = cli.rows("edges", table, *derive("shared-tags", tags="authors", threshold=2))[1:]
    shared = {(a, b): len(authors[a] & authors[b]) for a, b in itertools.combinations(authors, 2)}
    assert {(s, t): int(w) for s, t, w in rows} == {pair: n for pair, n in shared.items() if n >= 2}
    cliques = [
        c
        for c in nx.find_cliques(nx.Graph(row[:2] for row in rows))
        if any("Slingsby, A." in authors[p] for p in c)
    ]
    clique = max(cliques, key=len)
    regulars = Counter(
        name.split(",")[0] for paper in clique for name in authors[paper]
    ).most_common(3)
    assert len(clique) >= 5 and {name for name, _ in regulars} == {"Dykes", "Slingsby", "Wood"}
