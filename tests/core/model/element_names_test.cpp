#include "core/model/element_names.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class ElementNamesTest : public QObject {
    Q_OBJECT

    static Project network() {
        using enum ComponentKind;
        Project project;
        project.components = {{"Hannover", Site},
                              {"Bielefeld", Site},
                              {"S01", Site},
                              {"S02", Site},
                              {"Site A", Site},
                              {"L56", Duct, {}, {"Hannover", "Bielefeld"}},
                              {"bielefeld-hannover", Duct, {}, {"Hannover", "Bielefeld"}},
                              {"D01-02", Duct, {}, {"S01", "S02"}},
                              {"D101-2", Duct, {}, {"S01", "S02"}},
                              {"cable 7", Cable, {"L56"}},
                              {"H", Exchange, {"Hannover"}},
                              {"B", Exchange, {"Bielefeld"}},
                              {"Hannover exchange", Exchange, {"Hannover"}},
                              {"mux", Interface, {"H"}},
                              {"power", Risk},
                              {"L20", Exchange, {"S01"}}};
        project.trunks = {{"HB", "H", "B"}, {"g1", "H", "B"}};
        project.connections = {{"gold", "Hannover", "Bielefeld"}};
        return project;
    }

private Q_SLOTS:
    void namesPlaceAnElementWithoutRepeatingItsId_data() {
        QTest::addColumn<int>("list");
        QTest::addColumn<QString>("forms");
        const auto row = [](const char* id, const char* forms, ListKind list = ListKind::Components) {
            QTest::newRow(id) << static_cast<int>(list) << forms;
        };
        row("L56", "duct L56, Hannover–Bielefeld|Duct L56, Hannover–Bielefeld|L56 (Hannover–Bielefeld)");
        row("bielefeld-hannover", "duct bielefeld-hannover|Duct bielefeld-hannover|bielefeld-hannover");
        row("D01-02", "duct D01-02|Duct D01-02|D01-02");
        row("D101-2", "duct D101-2, S01–S02|Duct D101-2, S01–S02|D101-2 (S01–S02)");
        row("cable 7", "cable 7, Hannover–Bielefeld|cable 7, Hannover–Bielefeld|cable 7 (Hannover–Bielefeld)");
        row("H", "exchange H at Hannover|Exchange H at Hannover|H (Hannover)");
        row("Hannover exchange", "Hannover exchange|Hannover exchange|Hannover exchange");
        row("mux", "interface mux at Hannover|Interface mux at Hannover|mux (Hannover)");
        row("S01", "site S01 (L20)|Site S01 (L20)|S01 (L20)");
        row("Site A", "Site A|Site A|Site A");
        row("power", "shared risk power|Shared risk power|power");
        row("unknown", "unknown|unknown|unknown");
        row("HB", "trunk group HB|Trunk group HB|HB", ListKind::Trunks);
        row("g1", "trunk group g1, H–B|Trunk group g1, H–B|g1 (H–B)", ListKind::Trunks);
        row("gold", "connection gold, Hannover–Bielefeld|Connection gold, Hannover–Bielefeld|gold (Hannover–Bielefeld)",
            ListKind::Connections);
    }
    void namesPlaceAnElementWithoutRepeatingItsId() {
        QFETCH(int, list);
        QFETCH(QString, forms);
        const Project project = network();
        const IdIndex ids(project);
        QStringList names;
        for (const NameForm form : {NameForm::InSentence, NameForm::Heading, NameForm::Short})
            names << QString::fromStdString(
                nameOf(project, ids, {static_cast<ListKind>(list), QTest::currentDataTag()}, form).render());
        QCOMPARE(names.join('|'), forms);
    }
};

TRUNKLINE_TEST(ElementNamesTest)
#include "element_names_test.moc"
