#pragma once

#include <array>

/// Vectors and matrices over a trunk group's four basis functions. Single precision is ample for correlations, and
/// four of them fill one register of any processor.
namespace trunkline::traffic {

inline constexpr int basisSize = 4;

using BasisVector = float __attribute__((vector_size(basisSize * sizeof(float))));

/// By rows.
struct BasisMatrix {
    BasisVector row[basisSize] = {};

    BasisVector& operator[](int index) { return row[index]; }
    BasisVector operator[](int index) const { return row[index]; }
};

inline float dot(BasisVector a, BasisVector b) {
    const BasisVector products = a * b;
    return (products[0] + products[1]) + (products[2] + products[3]);
}

inline BasisVector times(BasisVector v, const BasisMatrix& m) {
    return (v[0] * m[0] + v[1] * m[1]) + (v[2] * m[2] + v[3] * m[3]);
}

inline BasisMatrix times(const BasisMatrix& a, const BasisMatrix& b) {
    return {{times(a[0], b), times(a[1], b), times(a[2], b), times(a[3], b)}};
}

inline BasisMatrix transposed(const BasisMatrix& m) {
    const auto column = [&m](int j) { return BasisVector{m[0][j], m[1][j], m[2][j], m[3][j]}; };
    return {{column(0), column(1), column(2), column(3)}};
}

/// Adds `column[i] * row` to each row i.
inline void addOuterProduct(BasisMatrix& m, BasisVector column, BasisVector row) {
    m[0] += column[0] * row;
    m[1] += column[1] * row;
    m[2] += column[2] * row;
    m[3] += column[3] * row;
}

inline void addMultiple(BasisMatrix& m, float factor, const BasisMatrix& other) {
    m[0] += factor * other[0];
    m[1] += factor * other[1];
    m[2] += factor * other[2];
    m[3] += factor * other[3];
}

} // namespace trunkline::traffic
