"""`memoryless derive`."""

from memoryless.cli.main import main


def test_a_class_and_a_weight_give_a_whole_theory(tmp_path, capsys):
    folder = tmp_path / "papers/cv"
    folder.mkdir(parents=True)
    text = "citation: A\nageing_class: {condition: HNBUE}\nweight: 2*mu\n"
    (folder / "paper.yaml").write_text(text)
    assert main(["derive", "cv", "--data", str(tmp_path)]) == 0
    printed = " ".join(capsys.readouterr().out.split())
    assert "Measure: 2*E(X)**2 - E(X**2)" in printed
    assert "Influence function: 4*X - X**2 - 2 Null variance: 4 " in printed
    assert "LFR 1.0000 1.0000" in printed
    assert "Nearest classical test: the coefficient of variation (Greenwood, 1946)" in printed
    assert "asymptotically equivalent" in printed
    assert "The measure from the class: proved" in printed
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["paper.yaml"]


def test_an_unknown_paper_is_told_with_the_known_ones(capsys):
    assert main(["derive", "nbu3"]) == 2
    assert "nbu2" in capsys.readouterr().err
