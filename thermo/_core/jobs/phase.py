"""Jobs on one phase. F is the residual Helmholtz energy over RT, and subscripts are its derivatives."""

from ..block import Pure
from ..job import Job
from ..layout import Dual, Lanes, Matrix, N, Record, Rows, Vector, dimension, sized

ON_STABLE_ROOT, ON_LIQUID_ROOT, ON_VAPOR_ROOT = range(3)  # the option of a job at T and P
TERMS = 14  # of a heat capacity's polynomials; an even number


class Prepared(Record):
    defined: int  # the number of components before the first for which the model fails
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


class GivenLanes(Record):
    T: Lanes
    P: Lanes
    z: Rows[Lanes] = sized(N)


class LnPhiLanes(Record):
    ln_phi: Rows[Lanes] = sized(N)


class StateLanes(Record):
    T: Lanes
    P: Lanes
    V: Lanes
    liquid: Lanes
    F: Lanes
    z: Rows[Lanes] = sized(N)
    F_n: Rows[Lanes] = sized(N)


class GasPiece(Record):
    """An ideal gas between two values of ln T, as polynomials in a variable that runs from -1 to 1 there."""

    low: float
    high: float
    Cp: Vector = sized(TERMS)
    H: Vector = sized(TERMS)
    S: Vector = sized(TERMS)


class IdealGases(Record):
    """Component i has the pieces from `starts[i]` up to `starts[i + 1]`, or none if its heat capacity is unknown."""

    starts: Rows[int] = sized(N + 1)
    pieces: Rows[GasPiece] = sized(dimension("piece_count"))


class Caloric(Record):
    """Those from H on are NaN without the heat capacity of a component that is present."""

    dP_dV: float
    dP_dT: float
    H_res: float
    S_excess: float  # over the ideal gas at the same T and V
    Cv_res: float
    Cp_res: float
    H: float
    S: float
    Cv: float
    Cp: float
    stiffness: float  # the molar mass times the squared speed of sound; NaN if that is not real


class SecondDerivatives(Record):
    F_T: float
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


class DualState(Record):
    T: Dual
    V: Dual
    z: Rows[Dual] = sized(N)
    u: Rows[Dual] = sized(N)


class DualConstants(Record):
    w_size: int
    c: Rows[Dual] = sized(dimension("c_size"))  # with the parameters filled in, and not yet what follows from them


class DualOutput(Record):
    scalars: Rows[Dual] = sized(dimension("scalar_count"))
    vectors: Rows[Dual] = sized(dimension("vector_entries"))
    matrix: Rows[Dual] = sized(dimension("matrix_entries"))


PREPARE = Job("phase.pure:prepare", "the starting values", (), Prepared)
PREPARE_EXPLICIT = Job("phase.explicit:prepare_explicit", "the explicit parameters", (), Prepared)
LN_PHI_LANES = Job("phase.lanes:fugacity_coefficients_in_lanes", "", (), LnPhiLanes, None, True, follows=GivenLanes)
STATE_LANES = Job("phase.lanes:states_in_lanes", "", (), StateLanes, None, True, follows=GivenLanes)
LN_PHI = Job(
    "phase.state:fugacity_coefficients",
    "the fugacity coefficients",
    ("T", "P"),
    LnPhi,
    has_option=True,
    is_quick=True,
    is_writable=True,
    in_lanes=LN_PHI_LANES,
)
STATE_AT_P = Job(
    "phase.state:state_at_pressure",
    "the state",
    ("T", "P"),
    StateRow,
    has_option=True,
    is_quick=True,
    in_lanes=STATE_LANES,
)
STATE_AT_V = Job("phase.state:state_at_volume", "the state", ("T", "V"), StateRow, is_quick=True)
CALORIC = Job("phase.caloric:caloric_of_state", "the state", (), Caloric, IdealGases, is_quick=True, follows=StateRow)
SECOND_DERIVATIVES = Job("phase.derivatives:second_derivatives", "the derivatives", ("T", "V"), SecondDerivatives)
THIRD_DERIVATIVES = Job("phase.derivatives:third_derivatives", "the cubic form", ("T", "V"), Direction, Direction)
TENSOR = Job("phase.derivatives:third_order_tensor", "the third derivatives", ("T", "V"), Tensor)
DILUTE_ISOTHERM = Job("phase.dilute:dilute_isotherm", "the virial coefficients", ("T",), DiluteIsotherm, Packings)
DILUTE_PARTIALS = Job("phase.dilute:dilute_partials", "the virial coefficients", ("T",), DilutePartials, Packings)
EXPLICIT_GRADIENT = Job("phase.explicit:explicit_gradient", "the state", ("T", "P"), ExplicitValues)
EXPLICIT_THERMAL = Job("phase.explicit:explicit_thermal", "the derivatives", ("T", "P"), ExplicitValues)
EXPLICIT_HESSIAN = Job("phase.explicit:explicit_hessian", "the derivatives", ("T", "P"), ExplicitValues)
GRADIENT_SLOPES, HESSIAN_SLOPES, CUBIC_FORM_SLOPES = (
    Job(f"phase.slopes:{kernel}_slopes", "the slopes", (), DualOutput, DualConstants, is_quick=True, follows=DualState)
    for kernel in ("gradient", "hessian", "cubic_form")
)
