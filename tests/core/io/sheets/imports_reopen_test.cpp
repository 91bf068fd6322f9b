#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/delimited.h"
#include "tests/support/awkward_text.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

/// Whatever a spreadsheet import accepts must save and open equal.
class ImportsReopenTest : public QObject {
    Q_OBJECT

    Project base_;
    Dice dice_{13};
    int accepted_ = 0;
    int refused_ = 0;

    /// The first row holds the keys of the columns.
    void importAndReopen(const std::string& use, const io::TextRows& rows) {
        const io::ImportChoices choices{.plans = {{io::findSheetUse(use), 1, rows.front()}}, .into = &base_};
        const std::string table = io::joinDelimited(rows, '\t');
        Project project;
        try {
            project = importText(table, choices).project;
        } catch (const InputError&) {
            ++refused_;
            return;
        }
        accepted_ += project != base_ ? 1 : 0;
        const QString fault = faultAfterSaving(project);
        QVERIFY2(fault.isEmpty(), qPrintable(QString::fromStdString(table) + fault));
    }

    Ids textsFor(ListKind list, const Field& field) {
        if (field.key != io::otherKeysColumn)
            return awkwardTexts(base_, field, dice_);
        Ids texts{R"({"sla\u001fx": 1, "set\u001fy": 2, "z": 3, "\u001fid": 4, "": null})",
                  R"({"version": 2})",
                  R"({"set": 1})",
                  R"({"sla": 1})",
                  R"({"sla\u001ffee": "x"})",
                  R"({"remove\u001fflows": 1})",
                  R"({"x": "\ud800"})",
                  R"({"x": 1e999})",
                  R"({"x": 1, "x": 2})"};
        for (const Field& known : {schemaOf(list).fields.front(), schemaOf(list).fields.back()})
            texts.push_back("{\"" + known.key + "\": [[]]}");
        return texts;
    }

private Q_SLOTS:
    void init() {
        base_ = projectWithEveryKey();
        accepted_ = refused_ = 0;
    }

    void everyColumnOfEveryList() {
        std::vector<ListKind> lists = elementLists();
        lists.push_back(ListKind::Scenarios);
        for (const ListKind list : lists) {
            const ListSchema& schema = schemaOf(list);
            const std::string& idKey = schema.fields.front().key;
            for (const Field& field : io::columnFields(list)) {
                for (const std::string& text : textsFor(list, field)) {
                    const std::string& id = schema.id(base_, dice_.below(schema.size(base_)));
                    importAndReopen(schema.key, field.key == idKey ? io::TextRows{{idKey}, {text}}
                                                                   : io::TextRows{{idKey, field.key}, {id, text}});
                }
            }
        }
        QVERIFY(accepted_ > 100 && refused_ > 100);
    }

    void everySetting() {
        for (const ListKind list : {ListKind::Study, ListKind::Project})
            for (const Field& field : io::columnFields(list))
                for (const std::string& text : textsFor(list, field))
                    importAndReopen(schemaOf(list).key, {{"key", "value"}, {field.key, text}});
        QVERIFY(accepted_ > 100 && refused_ > 100);
    }

    void everyChangeOfAScenario() {
        for (const ListKind list : elementLists()) {
            const ListSchema& schema = schemaOf(list);
            for (const Field& field : io::columnFields(list)) {
                if (field.get == nullptr && field.key != io::otherKeysColumn)
                    continue;
                for (const std::string& text : textsFor(list, field))
                    importAndReopen("changes", {{"scenario", "action", "list", "id", "key", "value"},
                                                {"s", "set", "services", "added first", "tariff", "2"},
                                                {"s", "set", schema.key,
                                                 dice_.chance(0.2) ? "new" : schema.id(base_, 0), field.key, text}});
            }
        }
        QVERIFY(accepted_ > 100 && refused_ > 100);
    }

    void aRepeatIsRefusedAtItsCell() {
        const io::ImportChoices choices{.into = &base_};
        TRUNKLINE_SAYS(importErrors("id\tdestinations\noffices\tA = 1; A = 2\n", choices, "subscribers"),
                       "cell B2: Destinations: “A” is given twice.");
        TRUNKLINE_SAYS(importErrors("id\tother_keys\noffices\t{\"count\": 3}\n", choices, "subscribers"),
                       "cell B2: “count” is a key that Trunkline knows");
    }
};

TRUNKLINE_TEST(ImportsReopenTest)
#include "imports_reopen_test.moc"
