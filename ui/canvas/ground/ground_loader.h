#pragma once

#include "ui/canvas/map_picture.h"
#include "ui/document/runner.h"

class QWidget;

namespace trunkline::ui {

/// The user's choice, for every map and for reports.
bool isBaseMapShown();
void setBaseMapShown(bool shown);

/// Gives a picture the base map and underlay that its view needs, and waits for their files. It is for workers.
void loadGround(MapPicture& picture);

/// The same for a map on the screen, which goes on with what it has while workers read the files.
class GroundLoader {
public:
    /// The widget is repainted when a file has been read.
    explicit GroundLoader(QWidget* widget) : widget_(widget) {}

    /// True if the picture changed.
    bool supply(MapPicture& picture);
    bool isReading() const { return readers_.isRunning(); }

private:
    QWidget* widget_;
    Runner readers_;
};

} // namespace trunkline::ui
