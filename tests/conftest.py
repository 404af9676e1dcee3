import pytest
from hypothesis import HealthCheck, settings

from antdesigner.physics.caching import cached
from antdesigner.physics.coil import frame, proximity
from antdesigner.physics.wire import solver

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# The slowest of the physics, each under the module that calls it.
SLOWEST_FUNCTIONS = (
    (solver, "matrices_of"),
    (frame, "inductance_and_self_capacitance"),
    (proximity, "_row"),
    (proximity, "_log_resistance"),
    (proximity, "_log_resistance_and_inductance"),
)


@pytest.fixture(scope="session", autouse=True)
def larger_caches():
    """The program's own caches have room for one design, and the tests come back to hundreds."""
    with pytest.MonkeyPatch.context() as patch:
        for module, name in SLOWEST_FUNCTIONS:
            patch.setattr(module, name, cached(megabytes=100)(getattr(module, name)))
        yield
