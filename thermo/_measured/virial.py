"""Second virial coefficients for the low-pressure methods."""

from typing import Any

import numpy as np

from .._core.errors import InputError, OutOfRangeError
from .._core.units import GAS_CONSTANT, Array, number, to_si
from .._mixture import Mixture
from .._model.labels import by_component, names_in
from .arguments import component_values
from .support import Support

LARGEST_DEPARTURE = 0.3  # of Z from 1; beyond it Z = 1 + BP/RT no longer describes a vapour


def pitzer_curl(T: Any, *, Tc: Any, Pc: Any, omega: Any, Vc: Any = None) -> Array:
    """The matrix of second virial coefficients B_ij (m³/mol) of non-polar gases, after Pitzer and Curl (1957).

    Tc, Pc, omega and Vc have one entry per component. Vc enters the cross terms only; where it is None it follows
    from Zc = 0.291 - 0.08 ω.
    """
    names = names_in(Tc) or names_in(omega)
    T, w = number(T, "K", "T", positive=True), to_si(by_component(omega, names, "omega"), "", "omega")
    if w.ndim != 1 or not np.isfinite(w).all():
        raise InputError(f"omega must be a list of one finite number per component, not {omega!r:.80}")
    names = names or [f"component {k}" for k in range(len(w))]
    Tc, Pc = component_values(Tc, "K", "Tc", names), component_values(Pc, "Pa", "Pc", names)
    if np.isnan(Tc + Pc).any():
        raise InputError("Tc and Pc are needed for every component")
    Vc = component_values(Vc, "m**3/mol", "Vc", names)
    Vc = np.where(np.isnan(Vc), (0.291 - 0.08 * w) * GAS_CONSTANT * Tc / Pc, Vc)

    Tc_ij = np.sqrt(np.outer(Tc, Tc))
    Pc_ij = 4 * Tc_ij * np.add.outer(Pc * Vc / Tc, Pc * Vc / Tc) / np.add.outer(np.cbrt(Vc), np.cbrt(Vc)) ** 3
    Tr = T / Tc_ij
    simple = 0.1445 - 0.330 / Tr - 0.1385 / Tr**2 - 0.0121 / Tr**3
    acentric = 0.073 + 0.46 / Tr - 0.50 / Tr**2 - 0.097 / Tr**3 - 0.0073 / Tr**8
    return GAS_CONSTANT * Tc_ij / Pc_ij * (simple + np.add.outer(w, w) / 2 * acentric)


def virial_matrix(support: Support, virial: Any, T: float) -> Array:
    """B_ij as the argument `virial` asks: "model", "pitzer-curl", 0, the pure B_ii, or the whole matrix."""
    if isinstance(virial, str):
        if virial.casefold() not in ("model", "pitzer-curl"):
            raise InputError(f"virial must be 'model', 'pitzer-curl' or numbers, not {virial!r:.40}")
        mix = support.model("Virial coefficients", "virial= as numbers (0 for an ideal gas)")
        return np.asarray(mix.second_virial_matrix(T)) if virial.casefold() == "model" else _from_constants(mix, T)
    B, count = to_si(virial, "m**3/mol", "virial"), support.count
    if B.shape == (count,) or (B.ndim == 0 and B == 0):
        B = np.add.outer(B * np.ones(count), B * np.ones(count)) / 2  # an ideal solution of real gases: δ = 0
    if B.shape != (count, count) or not np.isfinite(B).all() or not np.allclose(B, B.T, rtol=1e-9, atol=0):
        raise InputError(f"virial must be 0, {count} numbers or a symmetric {count} x {count} matrix: {virial!r:.80}")
    return B


def check_virial_range(B: Array, y: Array, P: Array, RT: float) -> None:
    departure = np.einsum("ri,ij,rj->r", y, B, y) * P / RT
    worst = np.argmax(abs(departure))
    if abs(departure[worst]) > LARGEST_DEPARTURE:
        raise OutOfRangeError(
            f"the second virial coefficients give Z = {1 + departure[worst]:.3g} at {P[worst]:g} Pa, too far from 1 "
            "for a low-pressure method; check that they are in m³/mol, or use total_pressure_fit"
        )


def _from_constants(mix: Mixture, T: float) -> Array:
    constants = {key: [c.parameters.get(key) for c in mix.components] for key in ("Tc", "Pc", "omega", "Vc")}
    for key in ("Tc", "Pc", "omega"):
        if None in constants[key]:
            name = mix.names[constants[key].index(None)]
            raise InputError(f"Pitzer-Curl virial coefficients need {key} of {name}; give it, or use virial='model'")
    return pitzer_curl(T, **constants)
