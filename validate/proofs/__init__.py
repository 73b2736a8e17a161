"""Machine-checked bounds on the rounding errors of a quadratic's length and energy."""
