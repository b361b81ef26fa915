import pytest

from hypercube_ems.core.covering.milp.child import has_milp

needs_solver = pytest.mark.skipif(not has_milp(), reason="scipy has an integer solver from 1.9")
