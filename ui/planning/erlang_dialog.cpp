#include "ui/planning/erlang_dialog.h"

#include "core/io/text/value_text.h"
#include "core/model/problem.h"
#include "core/planning/calculator/calculator_findings.h"
#include "core/planning/calculator/codec_bandwidth.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"
#include "ui/views/result_grid.h"
#include "ui/views/result_table_model.h"

#include <QButtonGroup>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QRadioButton>

#include <array>

namespace trunkline::ui {
namespace {

using planning::ErlangQuestion;
using planning::ErlangUnknown;

class ErlangDialog : public QDialog {
public:
    explicit ErlangDialog(QWidget* window)
        : QDialog(window), unknown_(new QButtonGroup(this)), answer_(headingLabel({}, 1.15)), detail_(plainLabel()),
          refusal_(warningLabel()), model_(new ResultTableModel(this)), grid_(new ResultGrid(model_)) {
        setObjectName("erlangCalculator");
        setWindowTitle(text(msg("Erlang calculator")));
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(mutedLabel(text(msg("For one group of circuits or sessions. Choose what to work out, and "
                                              "type the rest."))));
        layout->addLayout(makeForm());
        layout->addSpacing(6);
        for (QLabel* label : {answer_, detail_, refusal_}) {
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            layout->addWidget(label);
        }
        layout->addWidget(sectionLabel(msg("Bandwidth in each direction")));
        grid_->setObjectName("bandwidth");
        grid_->setAccessibleName(text(msg("Bandwidth in each direction")));
        grid_->verticalHeader()->hide();
        layout->addWidget(grid_, 1);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        layout->addWidget(buttons);
        buttons->button(QDialogButtonBox::Close)->setAutoDefault(false); // Enter in a line must not close it.
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(unknown_, &QButtonGroup::idClicked, this, &ErlangDialog::calculate);
        unknown_->button(static_cast<int>(ErlangUnknown::Circuits))->setChecked(true);
        resize(600, 500);
        calculate();
        inputs_[Traffic].line->setFocus();
        inputs_[Traffic].line->selectAll();
    }

private:
    /// The first three are in the order of ErlangUnknown.
    enum InputKey { Circuits, Blocking, Traffic, Retries, PacketTime };
    struct Input {
        Field field;
        double usual = 0;
        QLineEdit* line = nullptr;
    };

    static std::array<Input, 5> makeInputs() {
        const ErlangQuestion usual;
        return {{{{.key = "circuits",
                   .title = msg("Circuits"),
                   .help = msg("The circuits, or sessions, of the group."),
                   .minimum = 1,
                   .maximum = ErlangQuestion::mostCircuits,
                   .type = FieldType::Integer},
                  static_cast<double>(usual.circuits)},
                 {{.key = "blocking",
                   .title = msg("Blocking"),
                   .help = msg("The chance that an attempt fails."),
                   .unit = verbatim("%"),
                   .minimum = 100 * ErlangQuestion::leastBlocking,
                   .maximum = 100 * ErlangQuestion::mostBlocking,
                   .type = FieldType::Number},
                  100 * usual.blocking},
                 {{.key = "erlangs",
                   .title = msg("Traffic"),
                   .help = msg("The busy-hour traffic offered, without retries."),
                   .unit = msg("E"),
                   .minimum = ErlangQuestion::leastErlangs,
                   .maximum = ErlangQuestion::mostErlangs,
                   .type = FieldType::Number},
                  usual.erlangs},
                 {{.key = "retries",
                   .title = msg("Retry share"),
                   .help = msg("The share of blocked attempts that are made again."),
                   .unit = verbatim("%"),
                   .maximum = 100 * schemaOf(ListKind::Study).field("retry_share")->maximum,
                   .type = FieldType::Number}},
                 {{.key = "packetTime",
                   .title = msg("Packet time"),
                   .help = msg("The speech in a packet, in whole frames of the codec."),
                   .unit = msg("ms"),
                   .minimum = planning::leastPacketMs,
                   .maximum = planning::mostPacketMs,
                   .type = FieldType::Integer},
                  planning::usualPacketMs}}};
    }

    QGridLayout* makeForm() {
        auto* form = new QGridLayout;
        int place = 0;
        for (const InputKey key : {Traffic, Circuits, Blocking, Retries, PacketTime}) {
            Input& input = inputs_[key];
            const QString title = text(input.field.title);
            QWidget* label = nullptr;
            if (key <= Traffic) {
                auto* choice = new QRadioButton(title);
                choice->setObjectName(qs("find-" + input.field.key));
                unknown_->addButton(choice, key);
                label = choice;
            } else {
                label = new QLabel(title);
            }
            input.line = new QLineEdit(text(verbatim(Number{input.usual, NumberFormat::Exact})));
            input.line->setObjectName(qs(input.field.key));
            input.line->setAccessibleName(title);
            input.line->setToolTip(plainTip(text(input.field.help)));
            connect(input.line, &QLineEdit::textEdited, this, &ErlangDialog::calculate);
            const int row = place % 3;
            const int column = 4 * (place++ / 3);
            form->addWidget(label, row, column);
            form->addWidget(input.line, row, column + 1);
            form->addWidget(new QLabel(text(input.field.unit)), row, column + 2);
        }
        form->setColumnMinimumWidth(3, 24);
        return form;
    }

    /// Throws InputError.
    double read(InputKey key) const {
        const Input& input = inputs_[key];
        QString typed = input.line->text().trimmed();
        if (typed.endsWith('%') && (key == Blocking || key == Retries))
            typed.chop(1);
        const io::ParsedValue parsed = io::parseValue(input.field, typed.toStdString(), language());
        if (const auto* number = std::get_if<double>(&parsed.value))
            return *number;
        if (key == Retries && !parsed.error)
            return 0;
        throw InputError("bad-value", msg("%1: %2", input.field.title, parsed.error.value_or(msg("It is missing."))));
    }

    void calculate() {
        const auto sought = static_cast<InputKey>(unknown_->checkedId());
        for (const InputKey key : {Circuits, Blocking, Traffic}) {
            QFont lineFont = font();
            lineFont.setBold(key == sought);
            inputs_[key].line->setFont(lineFont);
            inputs_[key].line->setReadOnly(key == sought);
        }
        Message why;
        try {
            const auto given = [&](InputKey key) { return key == sought ? 0 : read(key); };
            const ErlangQuestion question{static_cast<ErlangUnknown>(sought), given(Traffic),
                                          static_cast<int>(given(Circuits)), given(Blocking) / 100,
                                          read(Retries) / 100};
            showAnswer(question, static_cast<int>(read(PacketTime)));
        } catch (const InputError& error) {
            why = error.problems().front().message;
            inputs_[sought].line->clear();
            model_->setTable({});
        }
        refusal_->setText(text(why));
        refusal_->setVisible(!why.empty());
        answer_->setVisible(why.empty());
        detail_->setVisible(why.empty());
        grid_->measureColumns();
    }

    void showAnswer(const ErlangQuestion& question, int packetMs) {
        const planning::ErlangAnswer answer = planning::answerErlang(question);
        const std::array found{Number{static_cast<double>(answer.circuits), NumberFormat::Exact},
                               Number{100 * answer.blocking}, Number{answer.erlangs}};
        const auto sought = static_cast<std::size_t>(question.unknown);
        inputs_[sought].line->setText(text(verbatim(found[sought])));
        answer_->setText(text(planning::erlangSentence(question, answer)));
        detail_->setText(text(planning::carriedSentence(question, answer)));
        model_->setTable(planning::bandwidthTable(answer.circuits, packetMs));
    }

    std::array<Input, 5> inputs_ = makeInputs();
    QButtonGroup* unknown_;
    QLabel* answer_;
    QLabel* detail_;
    QLabel* refusal_;
    ResultTableModel* model_;
    ResultGrid* grid_;
};

} // namespace

void showErlangCalculator(QWidget* window) {
    auto* dialog = window->findChild<QDialog*>("erlangCalculator");
    if (dialog == nullptr)
        dialog = new ErlangDialog(window);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace trunkline::ui
