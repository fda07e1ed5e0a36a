"""Supporting properties: from the user's own columns where there are any, and otherwise from the mixture's model."""

from typing import Any

import numpy as np

from .._core.errors import ConvergenceError, InputError, NoSolutionError
from .._core.units import GAS_CONSTANT, Array, whole_number
from .._mixture import Mixture
from .._model.labels import position
from .._phase import State
from .arguments import ISOTHERM_SPREAD, component_values, is_isothermal
from .data import VLEData

SCAN_POINTS = 40  # volumes at which an isotherm is searched for its van der Waals loop
SCAN_PRESSURE = 5e7  # Pa; raising the pressure by this much leads past any loop


class Support:
    """The data and the mixture (which may be None), checked against each other."""

    def __init__(self, mix: Mixture | None, data: VLEData) -> None:
        if not isinstance(data, VLEData):
            raise InputError(f"data must be a VLEData, not {type(data).__name__}")
        if mix is not None and not hasattr(mix, "state"):
            raise InputError(f"mix must be a Mixture or None, not {type(mix).__name__}")
        self.mix, self.data, self.count = mix, data, data.x.shape[1]
        self.R = GAS_CONSTANT if mix is None else float(mix.R)
        self.names = data.components or tuple(f"component {i}" for i in range(self.count))
        if mix is not None:
            _check_components(tuple(mix.names), data)
            self.names = data.components or tuple(mix.names)

    def model(self, wanted: str, remedy: str) -> Mixture:
        """The mixture, where nothing else can supply what is `wanted`."""
        if self.mix is None:
            raise InputError(f"{wanted} cannot be had without a model: give a Mixture, or {remedy}")
        return self.mix

    def index(self, component: Any, argument: str) -> int:
        """The column of a component given by name or by index."""
        if not isinstance(component, str):
            return whole_number(component, f"a component's index in {argument}", 0, self.count - 1)
        for names in (self.names, () if self.mix is None else self.mix.names):
            if (place := position(component, names)) is not None:
                return place
        raise InputError(f"{argument} names {component!r}, but the components are {', '.join(self.names)}")

    def ln_phi(self, y: Array) -> tuple[Array, list[int]]:
        """ln φ in vapours `y` at the measured T and P, and the rows at which the model has only a liquid root."""
        if self.data.phi is not None:
            return np.log(self.data.phi), []
        mix = self.model("Fugacity coefficients", "VLEData(phi=...)")
        states = zip(y, self.data.T, self.data.P, strict=True)
        found = [(z, True) if np.isnan(z).any() else _vapor_ln_phi(mix, z, T, P) for z, T, P in states]
        return np.array([ln_phi for ln_phi, _ in found]), [row for row, (_, real) in enumerate(found) if not real]

    def partial_volumes(self) -> tuple[Array, list[int]]:
        """Partial molar volumes in the measured liquids, and the rows at which the model has only a vapour root."""
        if self.data.partial_volumes is not None:
            return self.data.partial_volumes, []
        states, missing = self.liquids("Partial molar volumes", "VLEData(partial_volumes=...)")
        return np.array([state.partial_volumes for state in states]), missing

    def enthalpies(self) -> tuple[Array, list[int]]:
        """RT² ∂ln f_i/∂T in the measured liquids, and the rows at which the model has only a vapour root."""
        if self.data.enthalpies is not None:
            return self.data.enthalpies, []
        states, missing = self.liquids("Enthalpies", "VLEData(enthalpies=...)")
        return self.R * self.data.T[:, None] ** 2 * np.array([state.dlnphi_dT for state in states]), missing

    def liquids(self, wanted: str, remedy: str) -> tuple[list[State], list[int]]:
        mix, data = self.model(wanted, remedy), self.data
        found = [_liquid(mix, z, T, P) for z, T, P in zip(data.x, data.T, data.P, strict=True)]
        return [state for state, _ in found], [row for row, (_, real) in enumerate(found) if not real]

    def require(self, missing: list[int], phase: str, column: str) -> None:
        if missing:
            raise NoSolutionError(
                f"the model has no {phase} root at the T, P and composition of rows {missing} (counting from 0); "
                f"leave them out, or use another model or VLEData({column}=...)"
            )

    def pure_rows(self, i: int) -> np.ndarray:
        return np.flatnonzero(self.data.x[:, i] == 1)

    def vapor_pressure(self, i: int, T: float) -> float:
        """From the data's rows of the pure component if there are any at T, and otherwise from the model."""
        rows = [row for row in self.pure_rows(i) if abs(self.data.T[row] - T) <= ISOTHERM_SPREAD]
        if rows:
            return float(self.data.P[rows].mean())
        mix = self.model(f"The vapour pressure of {self.names[i]}", "Psat=, or a row of the pure component")
        z = np.eye(self.count)[i]
        try:
            return float(mix.bubble_point(z, T=T).P)
        except (ConvergenceError, NoSolutionError) as error:
            if _root(mix, z, T, 1e5, "liquid")[1] != "fluid":
                raise ConvergenceError(f"the model gave no vapour pressure of {self.names[i]}; give Psat=") from error
            raise NoSolutionError(
                f"{self.names[i]} has no vapour pressure at {T:g} K, above its critical temperature in the model; "
                "total_pressure_fit can treat it by Henry's law"
            ) from None

    def vapor_pressures(self, Psat: Any, T: float) -> Array:
        """The argument `Psat` with its gaps filled."""
        given = component_values(Psat, "Pa", "Psat", self.names)
        return np.array([self.vapor_pressure(i, T) if np.isnan(p) else p for i, p in enumerate(given)])

    def pure_state(self, i: int, T: float, P: float, phase: str, remedy: str) -> State:
        mix, z = self.model(f"The properties of pure {self.names[i]}", remedy), np.eye(self.count)[i]
        state, side = _root(mix, z, T, P, phase)
        if side != phase:
            raise NoSolutionError(
                f"the model has no {phase} root for pure {self.names[i]} at {T:g} K and {P:g} Pa; check Psat "
                f"and its order, or give {remedy}"
            )
        return state

    def liquid_volume(self, i: int, T: float, P: float, remedy: str) -> float:
        rows = self.pure_rows(i)
        if len(rows) and self.data.partial_volumes is not None:
            return float(self.data.partial_volumes[rows, i].mean())
        return float(self.pure_state(i, T, P, "liquid", remedy).V)

    def liquid_volumes(self, volumes: Any, T: float, P: Array) -> Array:
        """The argument `liquid_volumes` with its gaps filled, each at the component's own pressure."""
        given = component_values(volumes, "m**3/mol", "liquid_volumes", self.names)
        for i in np.flatnonzero(np.isnan(given)).tolist():
            given[i] = self.liquid_volume(i, T, P[i], "liquid_volumes=")
        return given

    def reference_fugacity(self, i: int, T: float, Psat: float, P_ref: float) -> float:
        """The fugacity of the pure liquid at P_ref."""
        rows, remedy = self.pure_rows(i), "f_ref= with P_ref="
        if len(rows) and self.data.phi is not None and is_isothermal(self.data):
            phi = self.data.phi[rows, i].mean()
        else:
            phi = np.exp(self.pure_state(i, T, Psat, "vapor", remedy).ln_phi[i])
        return float(phi * Psat * np.exp(self.liquid_volume(i, T, Psat, remedy) * (P_ref - Psat) / (self.R * T)))


def _check_components(names: tuple[str, ...], data: VLEData) -> None:
    if len(names) != data.x.shape[1]:
        raise InputError(f"the mixture has {len(names)} components, but the data have {data.x.shape[1]}")
    for column, name in enumerate(data.components or ()):
        if name != names[column] and position(name, names) not in (column, None):
            raise InputError(f"the data's components {data.components} are not in the mixture's order, {names}")


def _root(mix: Mixture, z: Array, T: float, P: float, phase: str) -> tuple[State, str]:
    """The root asked for, and the side of the isotherm's loop on which it lies ("fluid" if there is no loop).

    A model hands out its only root whichever phase is asked for, and a label cannot tell a dense gas from a liquid.
    """
    liquid, vapor = (mix.state(z, T=T, P=P, phase=side) for side in ("liquid", "vapor"))
    state = liquid if phase == "liquid" else vapor
    if vapor.V > liquid.V * (1 + 1e-6):
        return state, phase
    if _has_loop(mix, z, T, state.V, 10 * state.V):
        return state, "liquid"
    densest = mix.state(z, T=T, P=P + SCAN_PRESSURE, phase="liquid").V
    return state, "vapor" if _has_loop(mix, z, T, densest, min(state.V, 20 * densest)) else "fluid"


def _has_loop(mix: Mixture, z: Array, T: float, low: float, high: float) -> bool:
    P = [mix.state(z, T=T, V=V).P for V in np.geomspace(low, high, SCAN_POINTS)]
    return bool((np.diff(P) > 0).any())


def _vapor_ln_phi(mix: Mixture, y: Array, T: float, P: float) -> tuple[Array, bool]:
    """ln φ, and whether the vapour exists. If not, ln φ is scaled up from a lower pressure at which it does."""
    for share in 0.7 ** np.arange(60):
        state, side = _root(mix, y, T, share * P, "vapor")
        if side != "liquid":
            return state.ln_phi / share, share == 1
    raise NoSolutionError(f"the model has no vapour of composition {y} at {T:g} K at any pressure up to {P:g} Pa")


def _liquid(mix: Mixture, x: Array, T: float, P: float) -> tuple[State, bool]:
    """The liquid, and whether it exists. If not, it is taken at a higher pressure at which it does."""
    for factor in 1.3 ** np.arange(80):
        state, side = _root(mix, x, T, factor * P, "liquid")
        if side != "vapor":
            return state, factor == 1
    raise NoSolutionError(f"the model has no liquid of composition {x} at {T:g} K at any pressure from {P:g} Pa")
