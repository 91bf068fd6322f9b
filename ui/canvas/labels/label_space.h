#pragma once

#include <QLineF>
#include <QRectF>

#include <algorithm>
#include <optional>
#include <vector>

namespace trunkline::ui {

/// The part of a line that lies in a box.
std::optional<QLineF> clippedTo(const QRectF& box, const QLineF& line);
/// The point of a box that is nearest to `point`.
QPointF nearestIn(const QRectF& box, QPointF point);

/// Which cells of the view are taken.
class LabelSpace {
public:
    explicit LabelSpace(const QRectF& room);

    bool isFree(const QRectF& box) const;
    void take(const QRectF& box);
    void take(const QLineF& line);

private:
    QRectF room_;
    int columns_;
    std::vector<char> taken_;
};

/// What is drawn in the view, as thick lines, filed by position. A node is a line of no length.
class InkIndex {
public:
    explicit InkIndex(const QRectF& room);

    void add(int item, const QLineF& line, double radius);

    /// Whether the ink of an item that `counts` comes within `reach` of the box.
    template <typename Test>
    bool anyNear(const QRectF& box, double reach, const Test& counts) const {
        const QRectF around = box.adjusted(-reach, -reach, reach, reach);
        const QRect cells = cellsOf(around);
        for (int row = cells.top(); row <= cells.bottom(); ++row)
            for (int column = cells.left(); column <= cells.right(); ++column)
                for (int entry = first_[row * columns_ + column]; entry >= 0; entry = pieces_[entry].next)
                    if (const Piece& piece = pieces_[entry];
                        mayTouch(piece, around) && counts(piece.item) && gapTo(piece, box) < reach)
                        return true;
        return false;
    }

private:
    struct Piece {
        QLineF line;
        double radius = 0;
        int item = -1;
        int next = -1; ///< In the same cell.
    };
    static bool mayTouch(const Piece& piece, const QRectF& box) {
        const QLineF& line = piece.line;
        return std::max(line.x1(), line.x2()) + piece.radius >= box.left() &&
               std::min(line.x1(), line.x2()) - piece.radius <= box.right() &&
               std::max(line.y1(), line.y2()) + piece.radius >= box.top() &&
               std::min(line.y1(), line.y2()) - piece.radius <= box.bottom();
    }
    static double gapTo(const Piece& piece, const QRectF& box);
    QRect cellsOf(const QRectF& box) const;

    QRectF room_;
    int columns_;
    int rows_;
    std::vector<int> first_; ///< By cell.
    std::vector<Piece> pieces_;
};

} // namespace trunkline::ui
