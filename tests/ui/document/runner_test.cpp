#include "ui/document/runner.h"

#include "tests/support/testing.h"

#include <QTest>
#include <spdlog/sinks/ringbuffer_sink.h>
#include <spdlog/spdlog.h>

#include <atomic>
#include <numeric>
#include <thread>

using namespace trunkline;
using ui::Runner;

class RunnerTest : public QObject {
    Q_OBJECT
    std::shared_ptr<spdlog::sinks::ringbuffer_sink_mt> log_;

    static void waitForStop(const RunControl& control) {
        while (!control.stopped())
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    /// Work that ends only when it is asked to, and then counts itself in `ended`.
    static auto endless(std::atomic<int>& ended) {
        return [&ended](const RunControl& control) {
            waitForStop(control);
            return ++ended;
        };
    }
    static int failOnStop(const RunControl& control) {
        waitForStop(control);
        throw std::runtime_error("late failure");
    }
    bool logged(const char* words) const {
        return std::ranges::any_of(log_->last_formatted(),
                                   [words](const std::string& line) { return line.find(words) != std::string::npos; });
    }

private Q_SLOTS:
    void init() {
        log_ = std::make_shared<spdlog::sinks::ringbuffer_sink_mt>(100);
        spdlog::default_logger()->sinks().push_back(log_);
    }
    void cleanup() { spdlog::default_logger()->sinks().pop_back(); }

    void anEarlyResultArrivesWhileTheWorkGoesOn() {
        Runner runner;
        std::vector<int> results;
        runner.startInStages<int>(
            {"staged"},
            [](const RunControl& control, const auto& offer) {
                offer(1);
                waitForStop(control);
                return 2;
            },
            [&](int result) { results.push_back(result); });
        QTRY_COMPARE(results, std::vector{1});
        QVERIFY(runner.isRunning());
        runner.stop("staged");
        QTRY_COMPARE(results, (std::vector{1, 2}));
    }

    void workRunsOnAWorkerAndItsResultArrivesHere() {
        Runner runner;
        std::thread::id worker;
        std::thread::id receiver;
        runner.start(
            {}, [](const RunControl&) { return std::this_thread::get_id(); },
            [&](std::thread::id id) {
                worker = id;
                receiver = std::this_thread::get_id();
            });
        QVERIFY(runner.isRunning());
        QTRY_VERIFY(!runner.isRunning());
        QVERIFY(worker != std::thread::id() && worker != receiver);
        QVERIFY(receiver == std::this_thread::get_id());
    }

    void jobsWithoutAKeyAllDeliver() {
        Runner runner;
        int sum = 0;
        for (int job = 1; job <= 40; ++job)
            runner.start(
                {.title = "Same"},
                [job](const RunControl& control) {
                    control.report({verbatim("Working")});
                    return std::vector(100, job);
                },
                [&](const std::vector<int>& values) { sum += std::reduce(values.begin(), values.end()); });
        QTRY_COMPARE(sum, 82'000);
    }

    void aJobTakesThePlaceOfOneWithItsKey() {
        std::atomic<int> ended = 0;
        Runner runner;
        QStringList delivered;
        runner.start({"key"}, endless(ended), [&](int) { delivered << "first"; });
        runner.start(
            {"key"}, [](const RunControl&) { return 0; }, [&](int) { delivered << "second"; });
        QTRY_VERIFY(ended == 1 && !runner.isRunning());
        QCoreApplication::processEvents();
        QCOMPARE(delivered, QStringList{"second"});
    }

    void stopDeliversAndSparesUnseenJobs() {
        std::atomic<int> ended = 0;
        Runner runner;
        bool delivered = false;
        runner.start({"seen", "Seen"}, endless(ended), [&](int) { delivered = true; });
        runner.start({"unseen"}, endless(ended), [](int) {});
        runner.stop();
        QTRY_VERIFY(delivered);
        QVERIFY(runner.isRunning("unseen"));
        QCOMPARE(ended.load(), 1);
    }

    void progressArrivesWhileTheJobRuns() {
        Runner runner;
        QStringList heard;
        connect(&runner, &Runner::progressed,
                [&](const QString&, const Progress& progress) { heard << progress.text.render().c_str(); });
        runner.start(
            {"key"},
            [](const RunControl& control) {
                for (int step = 0; !control.stopped(); ++step)
                    control.report({verbatim("Step " + std::to_string(step))});
                return 0;
            },
            [](int) {});
        QTRY_VERIFY(heard.size() >= 3);
        QCOMPARE(heard.removeDuplicates(), 0);
    }

    void aJobStopsWhenItsOwnerIsDestroyed() {
        std::atomic<int> ended = 0;
        Runner runner;
        bool delivered = false;
        auto owner = std::make_unique<QObject>();
        runner.start({.owner = owner.get()}, endless(ended), [&](int) { delivered = true; });
        owner.reset();
        QVERIFY(!runner.isRunning());
        QTRY_COMPARE(ended.load(), 1);
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }

    void anErrorGoesToTheJobOrElseToTheSignal() {
        Runner runner;
        QStringList told;
        connect(&runner, &Runner::failed, [&](const QString& title, const Problems&) { told << title; });
        runner.start({.title = "Plain"}, &failOnStop, [&](int) { told << "delivered"; });
        runner.start({.title = "Handled", .onError = [&](const Problems&) { told << "handler"; }}, &failOnStop,
                     [&](int) { told << "delivered"; });
        runner.stop();
        QTRY_VERIFY(!runner.isRunning());
        told.sort();
        QCOMPARE(told, (QStringList{"Plain", "handler"}));
    }

    void theErrorOfAnAbandonedJobIsOnlyLogged() {
        Runner runner;
        bool told = false;
        connect(&runner, &Runner::failed, [&] { told = true; });
        runner.start({"key"}, &failOnStop, [](int) {});
        runner.abandon("key");
        QTRY_VERIFY(logged("late failure"));
        QVERIFY(!told);
    }

    void destructionStopsJobsWaitsAndLogs() {
        std::atomic<int> ended = 0;
        {
            Runner runner;
            runner.start({}, endless(ended), [](int) {});
            runner.start({}, &failOnStop, [](int) {});
        }
        QCOMPARE(ended.load(), 1);
        QVERIFY(logged("late failure"));
    }

    void aResultIsHeldUntilItMayBeDelivered() {
        Runner runner;
        int asked = 0;
        int askedAtDelivery = 0;
        runner.start(
            {.mayDeliver = [&] { return ++asked == 3; }}, [](const RunControl&) { return 0; },
            [&](int) { askedAtDelivery = asked; });
        QTRY_VERIFY(!runner.isRunning());
        QCOMPARE(askedAtDelivery, 3);
    }
};

TRUNKLINE_TEST(RunnerTest)
#include "runner_test.moc"
