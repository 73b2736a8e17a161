/* The length of cubic splines beside Open CASCADE's. Only `make bench-opencascade` builds this, so
 * that library is no dependency of ours. */
#include <arcbend/nurbs.h>

#include <GCPnts_AbscissaPoint.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Standard_Version.hxx>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <random>
#include <vector>

namespace {

constexpr int DEGREE = 3;
constexpr int ROUNDS = 15;
constexpr int CURVES = 400;

struct spline {
    std::vector<double> points, knots;
    GeomAdaptor_Curve theirs;
};

/* Clamped, with control points that are uniform in a cube and spans of uneven widths. */
spline random_spline(int count, std::mt19937_64 &random) {
    std::uniform_real_distribution<double> uniform(-1, 1);
    spline s;
    TColgp_Array1OfPnt poles(1, count);
    for (int i = 1; i <= count; i++) {
        const double point[] = {uniform(random), uniform(random), uniform(random)};
        s.points.insert(s.points.end(), point, point + 3);
        poles.SetValue(i, gp_Pnt(point[0], point[1], point[2]));
    }
    const int distinct = count - DEGREE + 1;
    TColStd_Array1OfReal knots(1, distinct);
    TColStd_Array1OfInteger multiplicities(1, distinct);
    for (int i = 1; i <= distinct; i++) {
        knots.SetValue(i, i + 0.4 * uniform(random));
        multiplicities.SetValue(i, i == 1 || i == distinct ? DEGREE + 1 : 1);
        s.knots.insert(s.knots.end(), static_cast<size_t>(multiplicities(i)), knots(i));
    }
    s.theirs.Load(new Geom_BSplineCurve(poles, knots, multiplicities, DEGREE));
    return s;
}

/* Ours makes and frees the curve too. Theirs is made beforehand. */
double our_length(spline &s) {
    ab_nurbs *curve = nullptr;
    ab_nurbs_new(3, DEGREE, s.points.size() / 3, s.points.data(), nullptr, s.knots.data(), &curve);
    const double length = ab_nurbs_length(curve);
    ab_nurbs_free(curve);
    return length;
}

double default_length(spline &s) {
    return GCPnts_AbscissaPoint::Length(s.theirs);
}

double tight_length(spline &s) {
    return GCPnts_AbscissaPoint::Length(s.theirs, 1e-13);
}

struct contender {
    double (*length)(spline &);
    double seconds = INFINITY;
    std::vector<double> lengths = std::vector<double>(CURVES);
};

void time_round(contender &c, std::vector<spline> &splines) {
    const auto start = std::chrono::steady_clock::now();
    std::transform(splines.begin(), splines.end(), c.lengths.begin(), c.length);
    c.seconds = std::min(
        c.seconds, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}

void race(int count) {
    std::mt19937_64 random(1);
    std::vector<spline> splines(CURVES);
    std::generate(splines.begin(), splines.end(), [&] { return random_spline(count, random); });
    contender sides[] = {{our_length}, {default_length}, {tight_length}};
    for (int round = 0; round < ROUNDS; round++)
        for (contender &c : sides)
            time_round(c, splines);
    const double scale = 1e9 / (CURVES * (count - DEGREE));
    std::printf("%6d %9.0f", count, sides[0].seconds * scale);
    for (const contender &c : {sides[1], sides[2]}) {
        double worst = 0;
        for (size_t i = 0; i < CURVES; i++)
            worst = std::max(worst, std::abs(c.lengths[i] / sides[0].lengths[i] - 1));
        std::printf(" %9.0f %6.1f %9.1e", c.seconds * scale, c.seconds / sides[0].seconds, worst);
    }
    std::printf("\n");
}

} // namespace

int main() {
    std::printf("Nanoseconds a span, the best of %d rounds in turns, beside Open CASCADE %s\n",
                ROUNDS, OCC_VERSION_COMPLETE);
    std::printf("points   arcbend   default  ratio   differs  at 1e-13  ratio   differs\n");
    for (const int count : {4, 8, 16, 40, 200})
        race(count);
}
