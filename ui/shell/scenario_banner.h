#pragma once

#include <QFrame>

namespace trunkline::ui {

class Document;

/// A coloured strip that shows while edits go into a scenario, with a button back to the base.
class ScenarioBanner : public QFrame {
public:
    explicit ScenarioBanner(Document& document);
};

} // namespace trunkline::ui
