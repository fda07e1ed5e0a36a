"""Axes that take SI values and users' text, and show both properly."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .._model.labels import index_of
from .titles import wrapped
from .units import SI, from_si, system_of, unit_of

_CORNERS = np.array([[0.5, np.sqrt(0.75)], [0.0, 0.0], [1.0, 0.0]])


class Axis(NamedTuple):
    label: str
    kind: str = ""  # of quantity, if it has a unit


T_AXIS, P_AXIS = Axis("Temperature", "temperature"), Axis("Pressure", "pressure")
AXES = {"T": T_AXIS, "P": P_AXIS, "V": Axis("Molar volume", "molar volume"), "Z": Axis("Compressibility factor")}
AXES |= {"density": Axis("Density", "molar density"), "mass_density": Axis("Density", "mass density")}


def plain(text: str) -> str:
    """`text` as matplotlib must be given it, to show it as it is rather than as mathtext."""
    return "".join(letter if letter.isprintable() else " " for letter in text).replace("$", r"\$")


def _typeset(unit: str) -> str:
    return unit.replace("deg", "°").replace("3", "³")


def in_triangle(x: Array) -> tuple[Array, Array]:
    """The first component is at the top, the second on the left and the third on the right."""
    points = np.asarray(x) @ _CORNERS
    return points[..., 0], points[..., 1]


class Canvas:
    """The options of `plot`, and the axes. The axes remember their units, so that later pictures use the same."""

    def __init__(
        self,
        ax: Any,
        *,
        kind: str | None = None,
        units: str | None = None,
        data: Any = None,
        component: Any = None,
        label: str | None = None,
        **style: Any,
    ) -> None:
        from matplotlib.cbook import normalize_kwargs
        from matplotlib.lines import Line2D

        self.style = normalize_kwargs(style, Line2D)
        for name in self.style:
            if not hasattr(Line2D, f"set_{name}"):
                raise InputError(f"plot takes kind, units, data, component, label and line properties, not {name!r}")
        self._ax, self._kind, self._component, self.data, self._label = ax, kind, component, data, label
        self._before: tuple[Any, ...] | None = getattr(ax, "_eosforge", None) if ax and ax.has_data() else None
        self.system = system_of(units) if units is not None else self._before[0] if self._before else SI
        self._named: set[str] = set()
        self._color = self.style.pop("color", None)
        self._units = [("", ""), ("", "")]

    @property
    def ax(self) -> Any:
        if self._ax is None:
            from matplotlib import pyplot

            self._ax = pyplot.subplots(layout="constrained")[1]
        return self._ax

    def kind(self, *choices: str) -> str:
        """The view that was asked for; by default the first."""
        for choice in choices:
            if self._kind is None or choice.replace("-", "").lower() == str(self._kind).replace("-", "").lower():
                return choice
        raise InputError(f"the kind of this picture may be {', '.join(choices)}, but not {self._kind!r:.40}")

    def fraction_axis(self, names: Sequence[str]) -> tuple[int, Axis]:
        place = 0 if self._component is None else index_of(self._component, names)
        return place, Axis(f"Mole fraction of {names[place]}")

    def frame(self, x: Axis, y: Axis, title: str, x_values: Any = (), y_values: Any = ()) -> None:
        """Label the axes. The values decide the units' prefixes."""
        units = [unit_of(axis.kind, self.system, _largest(values)) for axis, values in ((x, x_values), (y, y_values))]
        self._units = [(x.kind, units[0]), (y.kind, units[1])]
        if self._before:
            system, shown = self._before
            if system != self.system or [kind for kind, _ in shown] != [x.kind, y.kind]:
                raise InputError("these axes already show other quantities or units; draw on new ones")
            self._units = shown
        else:
            self.ax.set_title("\n".join(map(plain, wrapped(title))), fontsize="medium")
        self.ax._eosforge = (self.system, self._units)
        for axis, (_, unit), set_label in zip(
            (x, y), self._units, (self.ax.set_xlabel, self.ax.set_ylabel), strict=True
        ):
            set_label(plain(f"{axis.label} ({_typeset(unit)})" if unit else axis.label))
        if x.label.startswith("Mole fraction"):
            self.ax.set_xlim(0, 1)
        self.ax.grid(alpha=0.25)

    def triangle(self, names: Sequence[str], title: str) -> None:
        self.frame(Axis(""), Axis(""), title)
        if self._before:
            return
        ax, corners = self.ax, np.eye(3)
        ax.set(aspect="equal", xlim=(-0.12, 1.12), ylim=(-0.16, 0.94))
        ax.set_axis_off()
        ax.plot(*in_triangle(corners[[0, 1, 2, 0]]), color="black", linewidth=1)
        for place, (offset, angle) in enumerate((((0.87, 0.5), -60), ((-0.87, 0.5), 60), ((0, -1), 0))):
            own, second, third = np.roll(corners, -place, axis=0)
            for share in np.arange(1, 10) / 10:
                ends = share * own + (1 - share) * np.array([third, second])
                ax.plot(*in_triangle(ends), color="0.9", linewidth=0.6, zorder=0)
                if round(10 * share) % 2 == 0:
                    where = np.array(in_triangle(ends[0])) + 0.04 * np.array(offset)
                    ax.text(*where, f"{share:.1f}", ha="center", va="center", fontsize="small")
            where = np.array(in_triangle((own + third) / 2)) + 0.13 * np.array(offset)
            ax.text(*where, plain(f"Mole fraction of {names[place]}"), ha="center", va="center", rotation=angle)

    def shown(self, axis: int, values: Any) -> Any:
        return from_si(np.asarray(values, dtype=float), *self._units[axis])

    def condition(self, T: float | None, P: float | None) -> str:
        """Such as " at 250 K and 2 MPa", for a title."""
        parts = []
        for value, kind in ((T, "temperature"), (P, "pressure")):
            if value is not None:
                unit = unit_of(kind, self.system, value)
                parts.append(f"{from_si(value, kind, unit):.5g} {_typeset(unit)}")
        return f" at {' and '.join(parts)}" if parts else ""

    def _next_color(self) -> Any:
        (probe,) = self.ax.plot([], [])
        probe.remove()
        return probe.get_color()

    def color(self) -> Any:
        """The caller's colour, or else the axes' next one. A picture with a `label` has one colour."""
        color = self._color or self._next_color()
        if self._label is not None:
            self._color = color
        return color

    def _once(self, label: str) -> str:
        known = not label or label in self._named or plain(label) in self.ax.get_legend_handles_labels()[1]
        self._named.add(label)
        return "_nolegend_" if known else plain(label)

    def line(self, x: Any, y: Any, label: str, color: Any, stable: Any = True, **style: Any) -> None:
        """A curve, broken at NaN. It is dashed between points that are not both stable."""
        x, y = self.shown(0, x), self.shown(1, y)
        stable = np.broadcast_to(stable, x.shape)
        solid = stable[1:] & stable[:-1]
        style = style | self.style | {"color": color}
        for run in np.split(np.arange(len(solid)), np.flatnonzero(np.diff(solid)) + 1):
            if len(run):
                part, text = slice(run[0], run[-1] + 2), label if self._label is None else str(self._label)
                if solid[run[0]]:
                    self.ax.plot(x[part], y[part], label=self._once(text), **style)
                else:
                    text = f"{text}, not stable" if text else ""
                    self.ax.plot(x[part], y[part], label=self._once(text), **style | {"linestyle": "--"})

    def guide(self, x: Any, y: Any, label: str = "", **style: Any) -> None:
        """A thin line that keeps its own style, such as a tie line."""
        style = {"color": "0.6", "linewidth": 0.7, "zorder": 1} | style
        self.ax.plot(self.shown(0, x), self.shown(1, y), label=self._once(label), **style)

    def points(self, x: Any, y: Any, label: str, marker: str, color: Any = "black", filled: bool = True) -> None:
        x, y = np.atleast_1d(self.shown(0, x), self.shown(1, y))
        if np.isfinite(x + y).any():
            style = {"color": color, "markerfacecolor": color if filled else "none", "markersize": 5.5, "zorder": 3}
            self.ax.plot(x, y, linestyle="none", marker=marker, label=self._once(label), **style)

    def note(self, x: float, y: float, text: str) -> None:
        where = (self.shown(0, x), self.shown(1, y))
        self.ax.annotate(plain(text), where, xytext=(0, -12), textcoords="offset points", ha="center", fontsize="small")
        self.ax.margins(0.07)

    def look_above(self, y: float) -> None:
        """Leave what is lower out of the first view. It is still drawn, and later pictures may widen the view."""
        self.ax.dataLim.y0 = max(self.ax.dataLim.y0, self.shown(1, y))
        self.ax.autoscale_view()

    def look_below(self, y: float) -> None:
        """The same for what is higher, unless an earlier picture is on the axes."""
        if not self._before:
            self.ax.dataLim.y1 = min(self.ax.dataLim.y1, self.shown(1, y))
            self.ax.autoscale_view()

    def refuse_data(self) -> None:
        if self.data is not None:
            raise InputError("this picture shows its own measurements, and takes no data")

    def finish(self) -> Any:
        if self.ax.get_legend_handles_labels()[1]:
            self.ax.legend(fontsize="small", **{} if self.ax.axison else {"loc": "upper right", "frameon": False})
        return self.ax


def _largest(values: Any) -> float:
    sizes = np.abs(np.asarray(values, dtype=float))
    return float(sizes[np.isfinite(sizes)].max(initial=0))
