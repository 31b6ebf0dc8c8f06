"""A short run of the fuzzer."""

import pytest

from tools.fuzz import case_of, outcome_of, samples


@pytest.mark.slow
def test_damaged_samples_give_results_and_input_errors(tmp_path):
    assert {"design.xlsx", "rules.xlsx", "ssp.xlsx", "ssp.csv", "log.csv", "packet"} <= {*samples()}
    assert {outcome_of(case_of(seed), tmp_path) for seed in range(200)} == {"result", "input error"}
