#include "core/model/shape_field.h"

#include <algorithm>

namespace trunkline {
namespace {

Numbers numbersOf(const Shape& shape) {
    Numbers numbers(2 * shape.points().size());
    double* next = numbers.data();
    for (const Point& point : shape.points()) {
        *next++ = point.x;
        *next++ = point.y;
    }
    return numbers;
}

} // namespace

Shape shapeOf(const Numbers& numbers) {
    std::vector<Point> points(numbers.size() / 2);
    for (std::size_t at = 0; at < points.size(); ++at)
        points[at] = {numbers[2 * at], numbers[2 * at + 1]};
    return Shape(std::move(points));
}

Shape reversed(const Shape& shape) {
    return Shape({shape.points().rbegin(), shape.points().rend()});
}

Message pointCount(std::size_t points) {
    return points == 1 ? msg("1 point") : msg("%1 points", points);
}

Field binding::shapeField() {
    return {.key = "shape",
            .title = msg("Shape"),
            .help = msg("The points of its route between its two ends. Without any, it follows the ducts beneath it, "
                        "or runs straight."),
            .kinds = {ComponentKind::Carrier, ComponentKind::Cable, ComponentKind::Duct},
            .advanced = true,
            .type = FieldType::Shape,
            .fallback = Numbers(),
            .get = [](const Project& project, std::size_t row) { return numbersOf(project.components[row].shape); },
            .set =
                [](Project& project, std::size_t row, const Value& value) {
                    project.components[row].shape = value.index() == 0 ? Shape() : shapeOf(std::get<Numbers>(value));
                },
            .sinceVersion = 2};
}

Field binding::turningShape(Field ends) {
    ends.set = [set = ends.set](Project& project, std::size_t row, const Value& value) {
        Component& link = project.components[row];
        const Ids swapped(link.ends.rbegin(), link.ends.rend());
        const bool differ = swapped != link.ends;
        set(project, row, value);
        if (differ && link.ends == swapped)
            link.shape = reversed(link.shape);
    };
    return ends;
}

} // namespace trunkline
