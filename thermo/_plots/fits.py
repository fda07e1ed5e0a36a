"""Measurements, their reductions and tests, and fits of parameters."""

from typing import Any

import numpy as np

from .._core.units import Array
from .canvas import P_AXIS, T_AXIS, V_AXIS, Axis, Canvas, in_triangle
from .curves import system_title

_AXES = {
    "T": T_AXIS,
    "P": P_AXIS,
    "V": V_AXIS,
    "Z": Axis("Compressibility factor"),
    "density": Axis("Density", "molar density"),
    "mass_density": Axis("Density", "mass density"),
}


def _names(data: Any) -> tuple[str, ...]:
    return data.components or tuple(f"component {k + 1}" for k in range(data.x.shape[1]))


def _spread(values: Array) -> float:
    known = values[np.isfinite(values)]
    return float(np.ptp(known) / abs(known).max()) if known.any() else 0.0


def _title(canvas: Canvas, data: Any) -> str:
    T, P = (float(values.mean()) if _spread(values) < 1e-3 else None for values in (data.T, data.P))
    return system_title(_names(data)) + canvas.condition(T, P)


def _measured_phases(canvas: Canvas, data: Any, kind: str) -> None:
    """The frame of a triangle, or of a P-x-y or T-x-y diagram, with the data in it."""
    place, fraction = canvas.fraction_axis(_names(data))
    if kind == "triangle":
        canvas.triangle(_names(data), _title(canvas, data))
        for pair in () if data.y is None else np.stack([data.x, data.y], axis=1):
            canvas.guide(*in_triangle(pair))
    else:
        canvas.frame(fraction, _AXES[kind[0]], _title(canvas, data), (), getattr(data, kind[0]))
    for x, label, marker in ((data.x, "measured x", "o"), (data.y, "measured y", "^")):
        if x is not None:
            across, up = in_triangle(x) if kind == "triangle" else (x[:, place], getattr(data, kind[0]))
            canvas.points(across, up, label, marker, filled=False)


def measurements(canvas: Canvas, data: Any) -> None:
    canvas.refuse_data()
    kinds = ("T-x-y", "P-x-y") if _spread(data.T) > _spread(data.P) else ("P-x-y", "T-x-y")
    _measured_phases(canvas, data, canvas.kind(*["triangle"] * (data.x.shape[1] == 3), *kinds))


def _calculated(canvas: Canvas, data: Any, place: int, x: Array, y: Array, label: str, color: Any) -> None:
    """A binary's values form a curve. Those of more components need not."""
    if data.x.shape[1] == 2:
        order = np.argsort(data.x[:, place])
        canvas.line(x[order], y[order], label, color)
    else:
        canvas.points(x, y, label, "+", color)


def reduction(canvas: Canvas, result: Any) -> None:
    canvas.refuse_data()
    data, names = result.data, _names(result.data)
    kind = canvas.kind("P-x-y", "residuals", *["gamma"] * hasattr(result, "ln_gamma"))
    place, fraction = canvas.fraction_axis(names)
    x = data.x[:, place]
    if kind == "P-x-y":
        _measured_phases(canvas, data, kind)
        _calculated(canvas, data, place, x, result.P, "calculated P", canvas.color())
        _calculated(canvas, data, place, result.y[:, place], result.P, "calculated y", canvas.color())
    elif kind == "residuals":
        axis = Axis("Calculated minus measured pressure", "pressure difference")
        canvas.frame(fraction, axis, _title(canvas, data), (), result.P - data.P)
        canvas.guide([0, 1], [0, 0])
        canvas.points(x, result.P - data.P, "", "o", canvas.color())
    else:
        canvas.frame(fraction, Axis("ln γ"), _title(canvas, data))
        for k, name in enumerate(names):
            color = canvas.color()
            _calculated(canvas, data, place, x, result.ln_gamma[:, k], f"fit: {name}", color)
            if result.ln_gamma_measured is not None:
                canvas.points(x, result.ln_gamma_measured[:, k], f"measured: {name}", "o", color, filled=False)


def consistency(canvas: Canvas, result: Any) -> None:
    canvas.refuse_data()
    data = result.data
    kind = canvas.kind("residuals", "P-x-y", "T-x-y")
    place, fraction = canvas.fraction_axis(_names(data))
    if kind != "residuals":
        _measured_phases(canvas, data, kind)
        for rows, label, color in ((result.inconsistent, "inconsistent", "C3"), (result.undecided, "undecided", "C1")):
            for x, marker in ((data.x, "o"), (data.y, "^")):
                canvas.points(x[rows, place], getattr(data, kind[0])[rows], label, marker, color)
        return
    x, failed = data.x[result.pairs, place].mean(axis=1), result.failed
    canvas.frame(fraction, Axis("Gibbs-Duhem residual"), f"Consistency of {_title(canvas, data)}")
    canvas.guide([0, 1], [0, 0])
    for middle, bound in zip(x, result.bound, strict=True):
        canvas.guide([middle] * 2, [-bound, bound], "explained by measuring errors", marker="_", linewidth=1.2)
    canvas.points(x[~failed], result.residual[~failed], "pair passes", "o", canvas.color())
    canvas.points(x[failed], result.residual[failed], "pair fails", "X", "C3")
    for middle, residual, (a, b) in zip(x[failed], result.residual[failed], result.pairs[failed], strict=True):
        canvas.note(middle, residual, f"{a}, {b}")


def resolution(canvas: Canvas, result: Any) -> None:
    canvas.refuse_data()
    data, name = result.data, _names(result.data)[result.component]
    x, fraction, title = data.x[:, result.component], Axis(f"Mole fraction of {name}"), _title(canvas, data)
    if canvas.kind("residuals", "Q") == "Q":
        canvas.frame(fraction, Axis("Excess Gibbs energy Q, over RT"), title)
        canvas.points(x, result.Q, "measured", "o", filled=False)
        canvas.line(np.sort(x), result.Q_smoothed[np.argsort(x)], "smoothed", canvas.color())
        return
    canvas.frame(fraction, Axis("Residual of ln γ"), f"Consistency of {title}")
    for sign in (-1, 1):
        canvas.guide([0, 1], [sign * result.tolerance] * 2, "tolerance", linestyle=":", linewidth=1.2)
    canvas.points(x, result.residual, f"of {name}", "o", canvas.color())
    canvas.points(x, result.residual_others, "of the others", "s", canvas.color(), filled=False)
    canvas.points(x[result.inconsistent], result.residual[result.inconsistent], "inconsistent", "X", "C3")


def parameter_fit(canvas: Canvas, result: Any) -> None:
    canvas.refuse_data()
    has_values = result.after[0].quantity in _AXES
    kinds = ("values", "residuals") if len({c.dataset for c in result.after}) == 1 else ("residuals", "values")
    title = f"Fit of {result.mixture.eos} to {system_title(result.mixture.names)}"
    if canvas.kind(*kinds if has_values else ["residuals"]) == "values":
        _fitted_values(canvas, result, title)
    else:
        _fitted_residuals(canvas, result, title)


def _fitted_values(canvas: Canvas, result: Any, title: str) -> None:
    """The first quantity of the first set of data, against whatever varies in that set."""
    old, new = result.before[0], result.after[0]
    place, axis = canvas.fraction_axis(new.components)
    x = new.z[:, place]
    if _spread(x) < 1e-9:
        key = max((key for key in "TP" if key != new.quantity), key=lambda key: _spread(getattr(new, key)))
        x, axis = getattr(new, key), _AXES[key]
    canvas.frame(axis, _AXES[new.quantity], title, x, new.measured)
    color = canvas.color()
    canvas.points(x, new.measured, "measured", "o", filled=False)
    canvas.points(x, old.calculated, "before", "x", "0.6")
    canvas.points(x[new.stable], new.calculated[new.stable], "fitted", "+", color)
    canvas.points(x[~new.stable], new.calculated[~new.stable], "fitted, not stable", "+", "C3")
    canvas.points(x[new.unsolved], new.measured[new.unsolved], "no solution", "X", "C3")
    for other in result.after:
        if other.dataset == new.dataset and other.quantity not in _AXES and not axis.kind:
            canvas.points(other.measured[:, place], new.measured, f"measured {other.quantity}", "^", filled=False)
            canvas.points(other.calculated[:, place], new.calculated, f"fitted {other.quantity}", "+", canvas.color())


def _fitted_residuals(canvas: Canvas, result: Any, title: str) -> None:
    canvas.frame(Axis("Row of the data"), Axis("Calculated minus measured (%, or mol%)"), title)
    canvas.ax.xaxis.get_major_locator().set_params(integer=True)
    canvas.guide([0, max(len(c.status) for c in result.after) - 1], [0, 0])
    for old, new in zip(result.before, result.after, strict=True):
        color, rows = canvas.color(), np.arange(len(new.status))
        for comparison, when in ((old, "before"), (new, "fitted")):
            if new.quantity in _AXES:
                deviations = comparison.residuals / comparison.measured
            else:
                deviations = comparison.residuals[:, canvas.fraction_axis(new.components)[0]]
            label = f"set {new.dataset}, {new.kind} {new.quantity}: {when}"
            canvas.points(rows, 100 * deviations, label, "o", color, filled=comparison is new)
        canvas.points(new.unsolved, np.zeros(len(new.unsolved)), "no solution", "X", "C3")


def isotherms(canvas: Canvas, columns: dict[str, Array], title: str) -> None:
    """Z against P from the columns of a table of states. A line breaks where the phase changes."""
    T, P, Z = (columns[key] for key in "TPZ")
    canvas.kind("Z-P")
    canvas.frame(P_AXIS, _AXES["Z"], title, P)
    levels = np.unique(T)
    if len(levels) > 12 or 2 * len(levels) > len(T) or "z" in columns:
        canvas.points(P, Z, "calculated", ".", canvas.color())
        levels = levels[:0]
    for level in levels:
        color = canvas.color()
        for label in ("vapor", "liquid"):
            rows = np.flatnonzero(T == level)[np.argsort(P[T == level])]
            values = np.where(columns["label"][rows] == label, Z[rows], np.nan)
            text = canvas.condition(level, None).removeprefix(" at ")
            canvas.line(P[rows], values, text, color, marker="." if len(rows) < 50 else "")
    if "Z_observed" in columns:
        canvas.points(P, columns["Z_observed"], "observed", "o", filled=False)
