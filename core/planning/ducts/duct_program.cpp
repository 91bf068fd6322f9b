#include "core/planning/ducts/duct_program.h"

#include "core/graph/minimum_cut.h"
#include "core/planning/ducts/duct_exchange.h"
#include "core/planning/ducts/duct_heuristics.h"

#include <glpk.h>

#include <algorithm>
#include <exception>
#include <set>

namespace trunkline::planning {
namespace {

/// Owns a GLPK problem, and the library's state for this thread.
class GlpkSession {
public:
    GlpkSession() : lp_(glp_create_prob()) { glp_term_out(GLP_OFF); }
    GlpkSession(const GlpkSession&) = delete;
    GlpkSession& operator=(const GlpkSession&) = delete;
    ~GlpkSession() {
        glp_delete_prob(lp_);
        glp_free_env();
    }
    operator glp_prob*() const { return lp_; }

private:
    glp_prob* lp_;
};

std::vector<GraphPath> usefulRuns(const DuctProblem& problem) {
    DuctSet all(problem.graph.edgeCount(), true);
    dropDeadEnds(problem, all);
    std::vector<GraphPath> runs = ductRuns(problem, all);
    std::erase_if(runs, [](const GraphPath& run) { return run.nodes.front() == run.nodes.back(); });
    return runs;
}

Graph graphOfRuns(int siteCount, const std::vector<GraphPath>& runs) {
    std::vector<GraphEdge> edges;
    edges.reserve(runs.size());
    for (const GraphPath& run : runs)
        edges.push_back({run.nodes.front(), run.nodes.back()});
    return {siteCount, std::move(edges)};
}

/// Each run of ducts has a binary column, and a fractional one for each direction, whose sum it is. Branching on the
/// directions would try every ring both ways round.
class DuctProgram {
public:
    DuctProgram(const DuctProblem& problem, BoundedDucts start, const SearchDeadline& deadline,
                const std::function<void(const BoundedDucts&)>& onStep)
        : problem_(problem), deadline_(deadline), onStep_(onStep), runs_(usefulRuns(problem)),
          graph_(graphOfRuns(problem.graph.nodeCount(), runs_)), cuts_(graph_), best_(std::move(start)) {}

    BoundedDucts solve() && {
        if (rulesHold(problem_, problem_.required))
            return {problem_.required, problem_.lengthOf(problem_.required)};
        if (!proven()) {
            addColumns();
            if (solveRelaxation() && !proven())
                branchAndCut();
        }
        if (proven())
            best_.lowerBound = problem_.lengthOf(best_.chosen);
        return std::move(best_);
    }

private:
    int runCount() const { return graph_.edgeCount(); }
    static int runColumn(int run) { return 1 + run; }
    int arcColumn(int arc) const { return 1 + runCount() + arc; }
    bool proven() const { return best_.lowerBound >= problem_.lengthOf(best_.chosen) * (1 - 1e-7); }

    /// GLPK counts from 1, so both lists begin with a blank.
    void addRow(const std::vector<int>& columns, const std::vector<double>& weights, int type, double bound) {
        const int row = glp_add_rows(lp_, 1);
        glp_set_row_bnds(lp_, row, type, bound, bound);
        glp_set_mat_row(lp_, row, static_cast<int>(columns.size()) - 1, columns.data(), weights.data());
    }

    void addColumns() {
        glp_add_cols(lp_, 3 * runCount());
        glp_set_obj_coef(lp_, 0, problem_.lengthOf(problem_.required));
        for (int run = 0; run < runCount(); ++run) {
            const bool required = problem_.required[runs_[run].edges.front()];
            glp_set_col_kind(lp_, runColumn(run), GLP_BV);
            glp_set_obj_coef(lp_, runColumn(run), required ? 0 : runs_[run].length);
            for (const int arc : {2 * run, 2 * run + 1})
                glp_set_col_bnds(lp_, arcColumn(arc), GLP_DB, 0, 1);
            addRow({0, runColumn(run), arcColumn(2 * run), arcColumn(2 * run + 1)}, {0, -1, 1, 1}, GLP_FX, 0);
        }
    }

    /// Cuts between the site and the root that the present solution breaks, each beyond the one before.
    void findCuts(int site, bool towardsRoot, const std::vector<double>& capacities,
                  std::set<std::vector<int>>& found) {
        constexpr int mostNested = 8;
        cuts_.reset(capacities);
        for (int nested = 0; nested < mostNested; ++nested) {
            std::optional<std::vector<int>> cut = cuts_.cutBelow(site, problem_.root, 0.999);
            if (!cut)
                return;
            for (int& arc : *cut) {
                cuts_.widen(arc, 1);
                arc = arcColumn(towardsRoot ? arc : arc ^ 1);
            }
            cut->push_back(0);
            std::ranges::sort(*cut);
            found.insert(std::move(*cut));
        }
    }

    /// A trace of capacity on every arc makes the least cut also one of few arcs.
    bool addBrokenCuts() {
        const double trace = std::min(1e-6, 0.01 / runCount());
        std::vector<double> along(2 * runs_.size());
        std::vector<double> against(along.size());
        for (int arc = 0; arc < 2 * runCount(); ++arc)
            along[arc] = against[arc ^ 1] = std::max(0.0, glp_get_col_prim(lp_, arcColumn(arc))) + trace;
        std::set<std::vector<int>> found;
        for (const int site : problem_.sitesFrom(1)) {
            if (site == problem_.root || deadline_.passed())
                continue;
            findCuts(site, false, against, found);
            if (problem_.connectivity[site] == 2)
                findCuts(site, true, along, found);
        }
        for (const std::vector<int>& columns : found)
            addRow(columns, std::vector<double>(columns.size(), 1), GLP_LO, 1);
        return !found.empty();
    }

    void dropSlackCuts() {
        std::vector<int> rows{0};
        for (int row = runCount() + 1; row <= glp_get_num_rows(lp_); ++row)
            if (glp_get_row_stat(lp_, row) == GLP_BS && glp_get_row_prim(lp_, row) > 1.01)
                rows.push_back(row);
        if (rows.size() > 1)
            glp_del_rows(lp_, static_cast<int>(rows.size()) - 1, rows.data());
    }

    bool reoptimise() {
        glp_smcp options;
        glp_init_smcp(&options);
        options.meth = GLP_DUALP;
        options.msg_lev = GLP_MSG_OFF;
        options.it_lim = 300; // In slices, so that it can be stopped.
        int outcome = GLP_EITLIM;
        while (outcome == GLP_EITLIM && !deadline_.passed())
            outcome = glp_simplex(lp_, &options);
        return outcome == 0 && glp_get_status(lp_) == GLP_OPT;
    }

    /// Adds cuts until none is broken. False if it could not finish.
    bool solveRelaxation() {
        for (int round = 1; reoptimise(); ++round) {
            const bool rose = glp_get_obj_val(lp_) > best_.lowerBound;
            raiseBound(glp_get_obj_val(lp_));
            if (round % 5 == 0)
                followRelaxation();
            if (rose)
                dropSlackCuts();
            if (proven())
                return true;
            if (!addBrokenCuts()) {
                followRelaxation();
                return reoptimise();
            }
        }
        return false;
    }

    void raiseBound(double bound) {
        best_.lowerBound =
            std::clamp(bound, best_.lowerBound, std::max(best_.lowerBound, problem_.lengthOf(best_.chosen)));
        onStep_(best_);
    }

    void offer(DuctSet chosen) {
        if (rulesHold(problem_, chosen) && problem_.lengthOf(chosen) < problem_.lengthOf(best_.chosen) * (1 - 1e-12))
            best_.chosen = std::move(chosen);
    }

    /// Builds a design from the ducts that the fractional solution favours.
    void followRelaxation() {
        std::vector<double> costs = problem_.costs();
        for (int run = 0; run < runCount(); ++run)
            for (const int duct : runs_[run].edges)
                costs[duct] *= std::max(0.0, 1.001 - glp_get_col_prim(lp_, runColumn(run)));
        DuctSet chosen = problem_.required;
        completeDesign(problem_, chosen, std::move(costs), problem_.root);
        dropSpareRuns(problem_, chosen);
        if (problem_.lengthOf(chosen) < 1.01 * problem_.lengthOf(best_.chosen) && polished_.insert(chosen).second)
            exchangeRuns(problem_, chosen, deadline_);
        offer(std::move(chosen));
    }

    void takeIncumbent() {
        if (const int status = glp_mip_status(lp_); status != GLP_FEAS && status != GLP_OPT)
            return;
        DuctSet chosen = problem_.required;
        for (int run = 0; run < runCount(); ++run)
            if (glp_mip_col_val(lp_, runColumn(run)) > 0.5)
                setDucts(chosen, runs_[run].edges, true);
        offer(std::move(chosen));
    }

    /// GLPK only prunes with this solution and does not check it, so each direction is simply given a half.
    void giveIncumbent(glp_tree* tree) const {
        std::vector<double> values(1 + 3 * runs_.size());
        for (int run = 0; run < runCount(); ++run) {
            const bool whole = std::ranges::all_of(runs_[run].edges, [&](int duct) { return best_.chosen[duct]; });
            values[runColumn(run)] = whole ? 1 : 0;
            values[arcColumn(2 * run)] = values[arcColumn(2 * run + 1)] = whole ? 0.5 : 0;
        }
        glp_ios_heur_sol(tree, values.data());
    }

    void answer(glp_tree* tree) {
        switch (glp_ios_reason(tree)) {
        case GLP_IROWGEN:
            addBrokenCuts();
            break;
        case GLP_IHEUR:
            followRelaxation();
            giveIncumbent(tree);
            break;
        case GLP_IBINGO:
            takeIncumbent();
            break;
        case GLP_ISELECT:
            raiseBound(glp_ios_node_bound(tree, glp_ios_best_node(tree)));
            break;
        default:
            break;
        }
        if (deadline_.passed())
            glp_ios_terminate(tree);
    }

    void branchAndCut() {
        glp_iocp options;
        glp_init_iocp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.sr_heur = GLP_OFF; // Its roundings know nothing of the cuts not yet added.
        options.br_tech = GLP_BR_MFV;
        options.cb_info = this;
        options.cb_func = [](glp_tree* tree, void* info) {
            auto* program = static_cast<DuctProgram*>(info);
            try {
                program->answer(tree);
            } catch (...) { // An exception must not cross the C library.
                program->failure_ = std::current_exception();
                glp_ios_terminate(tree);
            }
        };
        const int outcome = glp_intopt(lp_, &options);
        if (failure_)
            std::rethrow_exception(failure_);
        takeIncumbent();
        if (outcome == 0 && glp_mip_status(lp_) == GLP_OPT)
            raiseBound(glp_mip_obj_val(lp_));
    }

    const DuctProblem& problem_;
    const SearchDeadline& deadline_;
    const std::function<void(const BoundedDucts&)>& onStep_;
    std::vector<GraphPath> runs_;
    Graph graph_;
    MinimumCut cuts_;
    GlpkSession lp_;
    BoundedDucts best_;
    std::set<DuctSet> polished_;
    std::exception_ptr failure_;
};

} // namespace

BoundedDucts solveDuctProgram(const DuctProblem& problem, BoundedDucts start, const SearchDeadline& deadline,
                              const std::function<void(const BoundedDucts&)>& onStep) {
    return DuctProgram(problem, std::move(start), deadline, onStep).solve();
}

} // namespace trunkline::planning
