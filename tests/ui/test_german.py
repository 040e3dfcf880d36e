"""The window in another language. See the fixture “camps” for the numbers."""

import subprocess

import driver


def test_the_window_speaks_german_with_a_decimal_comma(launch, camps, tmp_path, monkeypatch):
    locale = tmp_path / "de_DE.UTF-8"
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", locale], check=True)
    path = tmp_path / "camps.mvnet"
    driver.cli("export", *camps, "--set", "resolution=0.5", "--set", "tab=nodes", "-o", path)
    german = {"LOCPATH": str(tmp_path), "LC_ALL": locale.name, "LANGUAGE": ""}
    usual = driver.environment
    monkeypatch.setattr(driver, "environment", lambda *args: {**usual(*args), **german})

    app = launch(path)
    app.find("30 Knoten · 91 Kanten.*")
    app.activate(app.find("Maße"))
    app.activate(app.find("Gemeinschaften finden", "push button"))
    modularity = f"{90 / 91 - (73**2 + 109**2) / 182**2:.3f}".replace(".", ",")
    app.find(f"2 Gemeinschaften, Modularität {modularity}")

    app.click(app.row("Knotentabelle", 3, 20))
    app.find(".* 1 ausgewählt.*")
    app.key("Right", "Right", "Right", "Return")
    app.find("Wert der Zelle")
    app.type("23,5\n")
    app.wait(lambda: app.description("Knotentabelle") == "n3 · age: 23,5", "the edit")
    app.key("ctrl+s")
    app.wait(lambda: "Node 3,red,23.5," in driver.cli("nodes", path), "the saved number")
