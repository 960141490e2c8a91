from tests.lessons.playing import marks_at, played, typed_points


def test_the_papers_tree_is_drawn_whole():
    lesson = played("build", {"points.example": "paper"})
    nodes = marks_at(lesson, lesson["steps"][-1]["frame"], "whole", "node")
    texts = dict(node["text"].split("\n") for node in nodes)
    assert len(texts) == 55
    assert [texts[name] for name in ("LD", "LDR", "RD", "DDR", "RDD")] == ["0:2", "2:2", "0:1", "1:2", "0:2"]
    assert len({tuple(node["at"]) for node in nodes}) == 55


def test_a_point_shows_the_nodes_that_hold_it():
    lesson = played("build", typed_points("name, x, y / a, 1, 2 / b, 2, 1"))
    lit = marks_at(lesson, lesson["targets"]["point:0"]["frame"], "whole", "node")
    assert {node["id"] for node in lit if node.get("role") == "answer"} == {
        f"node:{name}" for name in ("", "L", "LD", "D", "DR")
    }


def test_questions_on_a_split_have_the_left_half_as_their_answer():
    lesson = played("build")
    question = next(s["question"] for s in lesson["steps"] if s.get("line") == "C2")
    assert not any("role" in node for node in marks_at(lesson, question["frame"], "points", "node"))
    assert [option["label"] for option in question["options"] if option["right"]] == ["a", "b", "c", "e"]


def test_the_sorted_order_never_cuts_a_number_in_its_middle():
    lesson = played("build", typed_points("name,x,y / a,-166.4631667,1 / b,1700009999123,2"))
    written = {mark.get("text") for mark in lesson["marks"] if mark["panel"] == "order"}
    assert {"a\n−166.46…", "b\n1700009999123"} <= written
