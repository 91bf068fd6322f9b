#include "ui/canvas/map_colours.h"

namespace trunkline::ui {

MapColours::MapColours(bool isDark) : dark(isDark) {
    const auto either = [&](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    paper = either(0xFFFFFF, 0x1B1E24);
    ink = either(0x1D2433, 0xE8EBF2);
    muted = either(0x667085, 0x98A1B3);
    picked = either(0xC2185B, 0xFF6FA8);
    support = either(0x0072B2, 0x56B4E9);
    rider = either(0xDB8B00, 0xF0B030);
    sea = either(0xE6EFF6, 0x0E141D);
    border = either(0xC9C5D6, 0x434557);
    town = either(0x8D94A3, 0x737C8E);
    underlay = either(0x3F7D9C, 0x6FA6C2);
    shapes[MapShape::Duct] = either(0xE2DACB, 0x5C574D);
    shapes[MapShape::Cable] = either(0x148A78, 0x3FBFA9);
    shapes[MapShape::Carrier] = either(0xB9722D, 0xD99E5E);
    shapes[MapShape::Trunk] = either(0x4F63C8, 0x8C9EF5);
    shapes[MapShape::Connection] = either(0x9A55B0, 0xC792DB);
    shapes[MapShape::Flow] = muted;
    shapes[MapShape::Site] = either(0x6B6558, 0xB0A998);
    shapes[MapShape::Interface] = shapes[MapShape::Carrier];
    shapes[MapShape::Risk] = either(0xB4452F, 0xF08A72);
    shapes[MapShape::Exchange] = shapes[MapShape::Trunk];
    shapes[MapShape::Transit] = either(0x222F73, 0xD5DCFF);
    traces = {either(0xD55E00, 0xFF8A3D), either(0x00875F, 0x2FD3A0), either(0x7B4FC9, 0xB79AFF),
              either(0x8A7400, 0xF0E442), either(0x3A4252, 0xD0D5E0)};
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(colour.alphaF() * opacity));
    return colour;
}

} // namespace trunkline::ui
