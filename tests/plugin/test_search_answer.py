import math

from hypercube_ems.core.search.objective import Objective
from hypercube_ems.plugin.answers.search import change_sentence


def test_a_start_that_could_not_keep_up_has_no_figure_to_quote(qgis_app):
    sentence = change_sentence(Objective({"mean_travel": 1}), math.nan, 4.5)
    assert sentence == "Mean travel: 4.50 min. Before, the fleet could not keep up."
