"""Every command copes with odd but valid models. `python -m tests.odd_models` tries many more."""

import pytest

from tests.odd_models import assert_ends_clearly, commands, odd_project

QUICK_SEEDS = (30, 31, 36, 37)
SEEDS = [
    pytest.param(seed, marks=() if seed in QUICK_SEEDS else pytest.mark.thorough)
    for seed in range(20, 42)
]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_command_ends_with_an_answer_or_a_clear_refusal(seed, tmp_path):
    exit_codes = [assert_ends_clearly(words)[0] for words in commands(odd_project(seed), tmp_path)]
    assert 0 in exit_codes
