"""Jobs on one phase. F is the residual Helmholtz energy over RT, and subscripts are its derivatives."""

from ..block import Pure
from ..job import Job
from ..layout import Matrix, N, Record, Rows, Vector, dimension, sized

ON_STABLE_ROOT, ON_LIQUID_ROOT, ON_VAPOR_ROOT = range(3)  # the option of a job at T and P


class Prepared(Record):
    undefined: int  # on failure, the component at fault
    pure: Rows[Pure] = sized(N)


class LnPhi(Record):
    ln_phi: Vector = sized(N)


class StateRow(Record):
    T: float
    P: float
    V: float
    liquid: bool
    F: float
    z: Vector = sized(N)
    F_n: Vector = sized(N)


class TemperatureSlope(Record):
    F_T: float


class SecondDerivatives(TemperatureSlope):
    F_TT: float
    F_TV: float
    F_V: float
    F_VV: float
    F_nT: Vector = sized(N)
    F_nV: Vector = sized(N)
    F_nn: Matrix = sized(dimension("rows"), N)  # N rows, or none


class Direction(Record):
    """A number for each of the variables (n, T, V)."""

    n: Vector = sized(N)
    T: float
    V: float


class Tensor(Record):
    F: Rows[Matrix] = sized(N + 2, N + 2, N + 2)


class Packings(Record):
    packings: Vector = sized(dimension("points"))  # the lowest last


class DiluteIsotherm(Record):
    V_min: float
    B: Vector = sized(dimension("points"))  # (Z - 1) V, which tends to B


class DilutePartials(DiluteIsotherm):
    B_n: Matrix = sized(dimension("points"), N)  # -V² F_nV


class ExplicitValues(Record):
    """What a kernel of a model given by its Gibbs energy returns."""

    T: float
    P: float
    z: Vector = sized(N)
    scalars: Vector = sized(dimension("scalar_count"))
    arrays: Vector = sized(dimension("array_entries"))


PREPARE = Job("phase.pure:prepare", "the starting values", (), Prepared)
PREPARE_EXPLICIT = Job("phase.explicit:prepare_explicit", "the explicit parameters", (), Prepared)
LN_PHI = Job(
    "phase.state:fugacity_coefficients", "the fugacity coefficients", ("T", "P"), LnPhi, has_option=True, is_quick=True
)
STATE_AT_P = Job("phase.state:state_at_pressure", "the state", ("T", "P"), StateRow, has_option=True, is_quick=True)
STATE_AT_V = Job("phase.state:state_at_volume", "the state", ("T", "V"), StateRow, is_quick=True)
TEMPERATURE_SLOPE = Job("phase.derivatives:temperature_slope", "the enthalpy", ("T", "V"), TemperatureSlope)
SECOND_DERIVATIVES = Job("phase.derivatives:second_derivatives", "the derivatives", ("T", "V"), SecondDerivatives)
THIRD_DERIVATIVES = Job("phase.derivatives:third_derivatives", "the cubic form", ("T", "V"), Direction, Direction)
TENSOR = Job("phase.derivatives:third_order_tensor", "the third derivatives", ("T", "V"), Tensor)
DILUTE_ISOTHERM = Job("phase.dilute:dilute_isotherm", "the virial coefficients", ("T",), DiluteIsotherm, Packings)
DILUTE_PARTIALS = Job("phase.dilute:dilute_partials", "the virial coefficients", ("T",), DilutePartials, Packings)
EXPLICIT_GRADIENT = Job("phase.explicit:explicit_gradient", "the state", ("T", "P"), ExplicitValues)
EXPLICIT_THERMAL = Job("phase.explicit:explicit_thermal", "the derivatives", ("T", "P"), ExplicitValues)
EXPLICIT_HESSIAN = Job("phase.explicit:explicit_hessian", "the derivatives", ("T", "P"), ExplicitValues)
