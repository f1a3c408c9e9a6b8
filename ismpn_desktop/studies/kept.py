"""How a project keeps a study's answer."""

import json
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ismpn_desktop.model.from_plain import from_plain
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.inputs import Inputs


def with_kept(project: Project, key: str, answer: Any) -> Project:
    """Under one name, so that a merge takes an answer whole and never mixes two."""
    plain = {"answer": json.loads(json.dumps(asdict(answer)))}
    return replace(project, studies={**project.studies, key: plain})


def read_kept(project: Project, key: str, kind: Any, inputs: Inputs, largest: float) -> Any:
    """A dataclass of this kind, with its `inputs` checked and no number above `largest`.

    A `ValueError` or a `LookupError` if it is damaged.
    """
    answer = from_plain(project.studies[key], Mapping[str, kind], "", largest)["answer"]
    return replace(answer, inputs=inputs.checked(Project(studies={inputs.key: answer.inputs})))
