#include "core/io/files.h"
#include "tests/support/dice.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"
#include "ui/canvas/labels/map_labels.h"
#include "ui/canvas/link_strokes.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_painter.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::ui;

/// Distances are measured here afresh, point by point, with none of the placer's geometry.
class MapLabelsTest : public QObject {
    Q_OBJECT

    static MapPicture pictureOf(const MapScene& scene, QSizeF size, Plane plane) {
        MapPicture picture{.scene = scene, .size = size, .plane = plane};
        picture.font.setPixelSize(11);
        picture.viewport = fittedViewport(picture);
        return picture;
    }

    static MapScene sceneOf(Project project) { return MapScene(std::make_shared<const Project>(std::move(project))); }

    static double distance(const QRectF& box, QPointF point) {
        return std::hypot(std::max({box.left() - point.x(), point.x() - box.right(), 0.0}),
                          std::max({box.top() - point.y(), point.y() - box.bottom(), 0.0}));
    }

    /// From a box to an item's ink. It is below zero where they overlap.
    static double gap(const MapPicture& picture, const LinkStrokes& strokes, const QRectF& box, int item) {
        if (!isLink(picture.scene.items[item].shape))
            return distance(box, picture.nodePixel(item)) - picture.nodeRadius(item);
        const LinkCurve curve = picture.curveOf(item);
        double least = 1000;
        if (!curve.bounds().intersects(box.adjusted(-30, -30, 30, 30)))
            return least;
        const double steps = 1 + std::floor(QLineF(curve.from, curve.to).length() + std::abs(curve.bow));
        for (int step = 0; step <= steps; ++step)
            least = std::min(least, distance(box, curve.at(step / steps)));
        return least - strokes.strokeOf(item).width / 2;
    }

    /// What else the label could be read as naming: another place's node, or for a link's label any node or clear link.
    static std::vector<int> rivalsOf(const MapPicture& picture, const LinkStrokes& strokes, int own) {
        const MapScene& scene = picture.scene;
        const MapItem& mine = scene.items[own];
        std::vector<int> rivals;
        for (int item = 0; item < std::ssize(scene.project().components); ++item)
            if (const MapItem& other = scene.items[item]; item != own && !isLink(other.shape) && picture.shows(item))
                if (other.place != mine.place || (isExchange(other.shape) && isExchange(mine.shape)))
                    rivals.push_back(item);
        for (const LinkStrokes::Link& link : strokes.links()) {
            const bool inside = mine.shape == MapShape::Duct && scene.items[link.item].shape == MapShape::Cable &&
                                std::ranges::count(scene.dependencies().supports(link.item), own) > 0;
            if (isLink(mine.shape) && link.item != own && !inside && strokes.standsOut(link.item))
                rivals.push_back(link.item);
        }
        return rivals;
    }

    static QString faultOf(const MapPicture& picture, const LinkStrokes& strokes, const MapLabel& label, bool roomy) {
        const double own = gap(picture, strokes, label.box, label.item);
        if (label.leader) {
            if (gap(picture, strokes, {label.leader->p1(), QSizeF(0, 0)}, label.item) > 1 ||
                distance(label.box, label.leader->p2()) > 0.01)
                return "has a leader that does not join it to its element";
        } else if (own > 15) {
            return "is far from its element";
        }
        for (const int rival : rivalsOf(picture, strokes, label.item)) {
            const MapShape shape = picture.scene.items[rival].shape;
            const double other = gap(picture, strokes, label.box, rival);
            if (!label.leader && other <= std::max(own, 0.0) + (own > 0 ? 3 : 0))
                return "could be that of " + QString::fromStdString(picture.scene.idOf(rival));
            if (other < 0 && (shape == MapShape::Duct || shape == MapShape::Cable) && (roomy || !label.urgent))
                return "sits on " + QString::fromStdString(picture.scene.idOf(rival));
        }
        return {};
    }

    /// In a view that is not `roomy`, an urgent label with a leader may have to cover ducts.
    static void verifyLabels(const MapPicture& picture, bool roomy) {
        const LinkStrokes strokes(picture);
        const std::vector<MapLabel> labels = placeLabels(picture);
        for (const MapLabel& label : labels) {
            for (const MapLabel* earlier = labels.data(); earlier != &label; ++earlier)
                QVERIFY(!label.box.intersects(earlier->box));
            if (label.kind != MapLabel::Kind::Name)
                continue;
            QVERIFY(picture.frame().contains(label.box));
            const QString fault = faultOf(picture, strokes, label, roomy);
            QVERIFY2(fault.isEmpty(), qPrintable(label.text + " " + fault));
        }
    }

    static bool names(const std::vector<MapLabel>& labels, int item) {
        return std::ranges::count(labels, item, &MapLabel::item) == 1;
    }

    /// Fails two ducts and gives the others values, the highest to those that come last.
    static std::vector<int> colourDucts(MapPicture& picture, testing::Dice& dice) {
        std::vector<int> ducts;
        for (int item = 0; item < std::ssize(picture.scene.items); ++item)
            if (picture.scene.items[item].shape == MapShape::Duct)
                ducts.insert(ducts.begin() + dice.below(ducts.size() + 1), item);
        picture.layer.marks = {{{}, {picture.scene.elementOf(ducts[0]), picture.scene.elementOf(ducts[1])}}};
        for (std::size_t rank = 2; rank < ducts.size(); ++rank)
            picture.layer.values.emplace_back(picture.scene.elementOf(ducts[rank]), 100.0 / static_cast<double>(rank));
        picture.tint = tintFor(picture.scene, picture.layer, false);
        picture.viewport = fittedViewport(picture);
        ducts.resize(std::min<std::size_t>(ducts.size(), 8));
        return ducts;
    }

private Q_SLOTS:
    void aLongNameTakesTwoLinesAndLosesNothing() {
        const std::string name = "Seacom Cable Landing Station, Mombasa north";
        Project project;
        project.components = {{.id = name, .position = Point{0, 0}}, {.id = "B", .position = Point{0, 9}}};
        const std::vector<MapLabel> labels = placeLabels(pictureOf(sceneOf(project), {720, 400}, Plane::Both));
        const auto label = std::ranges::find(labels, 0, &MapLabel::item);
        QVERIFY(label != labels.end());
        QCOMPARE(label->text, "Seacom Cable Landing\nStation, Mombasa north");
        QVERIFY(label->box.height() > 20);
    }

    void aSmallMapOfAFailureGivesFewValues() {
        MapPicture picture = pictureOf(sceneOf(testing::loadCase("metro")), {400, 330}, Plane::Both);
        for (const TrunkGroup& trunk : picture.scene.project().trunks)
            picture.layer.values.push_back({{ListKind::Trunks, trunk.id}, 1.0 * totalCircuits(trunk)});
        picture.layer.marks = {{msg("Failed"), {{ListKind::Components, "D01-05"}}}};
        picture.tint = tintFor(picture.scene, picture.layer, false);
        const auto urgent = std::ranges::count_if(placeLabels(picture), &MapLabel::urgent);
        QVERIFY(urgent >= 1 && urgent <= 3);
        const QColor failed = markColour(picture.layer, 0, false);
        QVERIFY(failed.red() > 2 * failed.blue());

        for (std::size_t tied = 0; tied < 30; ++tied)
            picture.layer.values[tied].second = 1000;
        picture.tint = tintFor(picture.scene, picture.layer, false);
        QCOMPARE(std::ranges::count_if(placeLabels(picture), &MapLabel::urgent), 1);
    }

    void fittingKeepsArcsInSight() {
        Project project;
        project.components = {{.id = "A", .position = Point{0, 0}},
                              {.id = "B", .position = Point{10, 0}},
                              {.id = "C", .position = Point{5, 8}},
                              {.id = "AB", .kind = ComponentKind::Duct, .ends = {"A", "B"}}};
        for (const char* id : {"1", "2", "3"})
            project.connections.push_back({.id = id, .from = "A", .to = "B"});
        const MapPicture picture = pictureOf(sceneOf(project), {900, 600}, Plane::Both);
        QVERIFY(roomAboveLegend(picture).contains(picture.middleOf(picture.scene.find(ListKind::Connections, "3"))));
    }

    void twoOperatorsDifferAndASipNetworkIsJoined() {
        const MapPicture fibre = pictureOf(sceneOf(testing::loadCase("two-operators")), {900, 600}, Plane::Both);
        const auto colourOf = [&](const char* id) {
            return LinkStrokes(fibre).strokeOf(fibre.scene.ids().component(id)).colour;
        };
        QVERIFY(colourOf("Coast 1") == colourOf("Coast 4") && colourOf("Coast 1") != colourOf("Inland 1"));
        const MapPicture sip = pictureOf(sceneOf(testing::loadCase("sip")), {900, 600}, Plane::Physical);
        QCOMPARE(LinkStrokes(sip).links().size(), 10U);
    }

    void noNameIsInDoubtInAnyView() {
        testing::Dice dice(16);
        for (const char* name : {"town", "metro", "ducts", "campinas", "isdn", "mesh"}) {
            const MapScene scene = sceneOf(testing::loadCase(name));
            for (int trial = 0; trial < 8; ++trial) {
                MapPicture picture = pictureOf(scene, {dice.between(400, 900), dice.between(300, 600)},
                                               static_cast<Plane>(dice.below(3)));
                if (scene.counts[MapShape::Duct] > 2 && dice.chance(0.5))
                    colourDucts(picture, dice);
                if (dice.chance(0.5))
                    picture.focus = focusOn(scene, {scene.elementOf(dice.below(scene.items.size()))});
                picture.viewport = picture.viewport.zoomed(dice.spread(0.5, 5), picture.frame().center());
                verifyLabels(picture, false);
                QVERIFY2(!QTest::currentTestFailed(), name);
            }
        }
    }

    void whatHasFailedOrRanksHighestIsNamedFirst() {
        testing::Dice dice(3);
        for (const char* name : {"town", "metro", "ducts"}) {
            MapPicture picture = pictureOf(sceneOf(testing::loadCase(name)), {450, 450}, Plane::Physical);
            const std::vector<int> wanted = colourDucts(picture, dice);
            const std::vector<MapLabel> labels = placeLabels(picture);
            for (const int duct : wanted)
                QVERIFY2(names(labels, duct), picture.scene.idOf(duct).c_str());
            QVERIFY(labels[0].item == wanted[0] || labels[0].item == wanted[1]);
        }
    }

    void sitesAndExchangesAreWrittenDifferently() {
        const MapPicture picture = pictureOf(sceneOf(testing::loadCase("town")), {800, 520}, Plane::Both);
        const std::vector<MapLabel> labels = placeLabels(picture);
        const auto site = std::ranges::find(labels, "North", &MapLabel::text);
        const auto exchange = std::ranges::find(labels, "N", &MapLabel::text);
        QVERIFY(site != labels.end() && exchange != labels.end());
        QVERIFY(site->italic && !exchange->italic && site->colour != exchange->colour);
        QVERIFY(placeLabels(pictureOf(sceneOf(testing::loadCase("metro")), {800, 520}, Plane::Both)).size() >= 40);
    }

    void closeTownsKeepTheirNamesOnAPage() {
        const std::filesystem::path file = testing::sourcePath("../shared/real/sndlib-germany50.txt");
        if (!std::filesystem::exists(file))
            QSKIP("The public network files are not in ../shared/real.");
        const MapScene scene = sceneOf(testing::importText(io::readFile(file)).project);
        testing::Dice dice(50);
        MapPicture picture = pictureOf(scene, {720, 560}, Plane::Physical);
        for (const char* town : {"Frankfurt", "Darmstadt"})
            QVERIFY2(names(placeLabels(picture), scene.ids().component(town)), town);
        verifyLabels(picture, true);
        colourDucts(picture, dice);
        verifyLabels(picture, true);
    }
};

TRUNKLINE_TEST(MapLabelsTest)
#include "map_labels_test.moc"
