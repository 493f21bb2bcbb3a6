#include "dcel/io/records/recovery.hpp"

#include <algorithm>
#include <set>

#include "dcel/sort.hpp"

namespace dcel {
namespace {

using RowPair = std::pair<Index, Index>;

/// The tables say most things more than once, so a wrong cell is outvoted.
///
/// A half-edge's "own" end is the one that it stores. The half-edge "onward" from it stores its other end.
class Ballot {
 public:
  Ballot(const Claims& claims, Recovery::Method method) : claims_(claims), method_(method) {
    for (Index h = 0; h < count_; ++h) {
      if (onward(h) < count_) comesFrom_[onward(h)] = h;
      if (backward(h) < count_) leadsTo_[backward(h)] = h;
    }
    pairUp();
    hearVertices();
  }

  Index partner(Index h) const { return h < count_ ? partner_[h] : noIndex; }

  Index ownEnd(Index h) const {
    if (!method_.doubtsEnds && own(h) != noIndex) return own(h);
    const Index twin = partner(h);
    std::set<Index> voters{h, onward(twin), partner(backward(h)), partner(comesFrom_[h]),
                           twin < count_ ? leadsTo_[twin] : noIndex};
    std::erase_if(voters, [&](Index voter) { return own(voter) == noIndex; });
    // Of two that are level, a vertex that points back here wins, and then one that would be left without edges.
    const auto support = [&](Index v) {
      if (v == noIndex) return 0.0;
      const auto votes =
          static_cast<Index>(std::count_if(voters.begin(), voters.end(), [&](Index voter) { return own(voter) == v; }));
      const bool isOrphan = mentions_[v] == 0;
      const bool claimsTip = voters.size() == 1 && votes == 0 && pointerOf_[v] == h;
      return votes + (stated(twin) == v || isOrphan ? 1 : (claimsTip ? 0.6 : 0)) +
             (voters.contains(pointerOf_[v]) ? 0.5 : 0) + (mentions_[v] == votes ? 0.25 : 0);
    };
    std::vector<Index> candidates{own(h), stated(twin), namedBy_[h]};
    for (const Index voter : voters) candidates.push_back(own(voter));
    return *std::max_element(candidates.begin(), candidates.end(),
                             [&](Index a, Index b) { return support(a) < support(b); });
  }

  Index otherEnd(Index h) const {
    return partner(h) != noIndex ? ownEnd(partner(h)) : winner({stated(h), own(onward(h)), own(leadsTo_[h])});
  }

 private:
  Index vertexIn(Index h, bool isTarget) const {
    const Index v = h < count_ ? (isTarget ? claims_.halves[h].target : claims_.halves[h].origin) : noIndex;
    return claims_.vertices.has(v) ? v : noIndex;
  }
  Index own(Index h) const { return vertexIn(h, method_.storesTarget); }
  /// The other end, if the table has a column for that too.
  Index stated(Index h) const { return hasBothEnds_ ? vertexIn(h, !method_.storesTarget) : noIndex; }
  Index onward(Index h) const {
    return h < count_ ? (method_.storesTarget ? claims_.halves[h].prev : claims_.halves[h].next) : noIndex;
  }
  Index backward(Index h) const { return method_.storesTarget ? claims_.halves[h].next : claims_.halves[h].prev; }

  /// Of equals, the first.
  static Index winner(std::initializer_list<Index> votes) {
    const auto tally = [&](Index v) { return v == noIndex ? 0 : std::count(votes.begin(), votes.end(), v); };
    return *std::max_element(votes.begin(), votes.end(), [&](Index a, Index b) { return tally(a) < tally(b); });
  }

  template <class OtherEnd>
  void scoreOpposites(std::map<RowPair, double>& scores, double weight, OtherEnd otherEnd) const {
    std::map<RowPair, Index> byEnds;
    for (Index h = 0; h < count_; ++h) {
      if (own(h) == noIndex || otherEnd(h) == noIndex) continue;
      if (const auto found = byEnds.find({otherEnd(h), own(h)}); found != byEnds.end())
        scores[{found->second, h}] += weight;
      byEnds.emplace(RowPair{own(h), otherEnd(h)}, h);
    }
  }

  void hearVertices() {
    for (Index h = 0; h < count_; ++h) {
      if (own(h) != noIndex) ++mentions_[own(h)];
    }
    for (Index v = 0; v < mentions_.size(); ++v) {
      pointerOf_.push_back(claims_.halfedges.find(claims_.tables[TableKind::vertices].cell(v, Role::edge)));
      if (pointerOf_[v] < count_ && (mentions_[v] == 0 || namedBy_[pointerOf_[v]] == noIndex))
        namedBy_[pointerOf_[v]] = v;
    }
  }

  void pairUp() {
    std::map<RowPair, double> scores;
    for (Index h = 0; h < count_; ++h) {
      const Index twin = claims_.halves[h].twin;
      if (twin < count_ && twin != h) scores[std::minmax(h, twin)] += 1;
      // Programs often keep twins side by side, and then may not store them.
      if (h % 2 == 1 && !claims_.tables[TableKind::halfedges].has(Role::twin))
        scores[{h - 1, h}] += method_.doubtsTwins ? 0.1 : 1.5;
    }
    const double weight = method_.doubtsTwins ? 2.1 : 0.4;
    scoreOpposites(scores, weight, [&](Index h) { return own(onward(h)); });
    scoreOpposites(scores, weight, [&](Index h) { return own(leadsTo_[h]); });
    scoreOpposites(scores, 2 * weight, [&](Index h) { return stated(h); });
    std::vector<std::pair<RowPair, double>> ranked(scores.begin(), scores.end());
    sortBy(ranked, [](const auto& a, const auto& b) { return a.second > b.second; });
    for (const auto& [pair, score] : ranked) {
      if (partner_[pair.first] != noIndex || partner_[pair.second] != noIndex) continue;
      partner_[pair.first] = pair.second;
      partner_[pair.second] = pair.first;
    }
  }

  const Claims& claims_;
  Recovery::Method method_;
  Index count_ = sizeOf(claims_.halves);
  bool hasBothEnds_ =
      claims_.tables[TableKind::halfedges].has(Role::origin) && claims_.tables[TableKind::halfedges].has(Role::target);
  std::vector<Index> partner_ = std::vector<Index>(count_, noIndex);
  std::vector<Index> comesFrom_ = partner_;  // Who names it as onward.
  std::vector<Index> leadsTo_ = partner_;    // Who names it as backward.
  std::vector<Index> namedBy_ = partner_;    // A vertex that points to it.

  // By vertex.
  std::vector<Index> mentions_ = std::vector<Index>(claims_.points.size());
  std::vector<Index> pointerOf_;
};

}  // namespace

void Recovery::addEdge(const Claims& claims, std::array<Index, 2> halves, Graph::Edge ends,
                       std::array<std::vector<Index>, 3>& rowsOf) {
  auto [anchor, direction] = claims.halves[halves[0]].course;
  const std::size_t kind = (ends.from == claims.infinite ? 1U : 0U) + (ends.to == claims.infinite ? 1U : 0U);
  if (ends.from == noIndex || ends.to == noIndex || (kind > 0 && direction == Point{})) return;
  if (kind == 1 && ends.from == claims.infinite) {
    std::swap(halves[0], halves[1]);
    std::swap(ends.from, ends.to);
    direction = Point{} - direction;
  }
  if (kind == 0) graph.edges.push_back({vertexOf[ends.from].index, vertexOf[ends.to].index});
  if (kind == 1) graph.rays.push_back({vertexOf[ends.from].index, direction});
  if (kind == 2) graph.lines.push_back({anchor, direction});
  rowsOf[kind].insert(rowsOf[kind].end(), halves.begin(), halves.end());
}

Recovery::Recovery(const Claims& claims, Method method)
    : storesTarget(method.storesTarget), halfedgeOf(claims.halves.size()), vertexOf(claims.points.size()) {
  for (Index row = 0; row < claims.points.size(); ++row) {
    if (row != claims.infinite) vertexOf[row] = Vertex(graph.addPoint(claims.points[row]));
    if (row != claims.infinite) rowOfVertex.push_back(row);
  }
  const Ballot ballot(claims, method);
  std::array<std::vector<Index>, 3> rowsOf;  // Of segments, rays and lines.
  for (Index row = 0; row < claims.halves.size(); ++row) {
    const Index twin = ballot.partner(row);
    if (twin < row) continue;
    const Graph::Edge ends{ballot.ownEnd(row), ballot.otherEnd(row)};
    addEdge(claims, {row, twin}, storesTarget ? Graph::Edge{ends.to, ends.from} : ends, rowsOf);
  }
  for (const std::vector<Index>& rows : rowsOf) rowOfHalfedge.insert(rowOfHalfedge.end(), rows.begin(), rows.end());
  for (Index h = 0; h < rowOfHalfedge.size(); ++h) {
    if (rowOfHalfedge[h] != noIndex) halfedgeOf[rowOfHalfedge[h]] = Halfedge(h);
  }
  if (graph.isBounded()) return;
  vertexOf[claims.infinite] = Vertex(sizeOf(rowOfVertex));
  rowOfVertex.push_back(claims.infinite);
}

}  // namespace dcel
