"""How a project saves a study's answer."""

import json
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ismpn_desktop.model.from_plain import from_plain
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.inputs import Inputs


def with_kept(project: Project, key: str, answer: Any) -> Project:
    """Return the project with a study's answer, a dataclass, saved under `key`.

    The answer is nested under one name, so that merging files takes it whole and never mixes two.
    """
    as_json = {"answer": json.loads(json.dumps(asdict(answer)))}
    return replace(project, studies={**project.studies, key: as_json})


def read_kept(project: Project, key: str, kind: Any, inputs: Inputs, largest: float) -> Any:
    """Return the answer saved under `key` as the dataclass `kind`, with its `inputs` checked.

    Raise `ValueError` or `LookupError` if it is damaged or holds a number above `largest`.
    """
    answer = from_plain(project.studies[key], Mapping[str, kind], "", largest)["answer"]
    return replace(answer, inputs=inputs.checked(Project(studies={inputs.key: answer.inputs})))
