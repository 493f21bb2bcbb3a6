#include "model/demos/demo.hpp"

namespace dcel::model {
namespace {

/// Step 0 shoots the ray, and the last names the face. Between them a small graph has one for each record.
class ScanDemo final : public Demo {
 public:
  explicit ScanDemo(const Scene& shown) : Demo(shown) {
    if (!isSmall()) return;
    for (const Edge e : s.edges()) records_.push_back({.edge = e});
    for (const Vertex v : s.vertices()) {
      if (!s.halfedge(v)) records_.push_back({.vertex = v});
    }
  }

  std::size_t buildSteps() const override { return 0; }
  std::size_t querySteps() const override { return records_.size() + 2; }

  void ask(Point p) override {
    query_ = p;
    answer_ = locateByScan(s, p);
    hits_.assign(1, {});
    UpwardRay ray(s, p);
    for (const Location& record : records_) {
      record.edge ? ray.offer(record.edge) : ray.offer(record.vertex);
      hits_.push_back(ray.hit());
    }
    hits_.push_back(isSmall() ? ray.hit() : shootUp(s, p));
  }

  std::string explain(std::size_t step, const Notation& n) const override {
    const auto name = [&](const Location& record) {
      return record.vertex ? n.name(record.vertex) : n.name(firstHalf(record.edge));
    };
    if (step == 0) return "Shoot a ray straight up from q. With no search structure, every edge must be tried.";
    if (step <= records_.size()) {
      const Location& tried = records_[step - 1];
      if (hits_[step] == hits_[step - 1])
        return concat(name(tried),
                      hits_[step] == Location() ? " is not above q." : " is not hit before " + name(hits_[step]) + ".");
      return concat("The ray hits ", name(tried), hits_[step] == tried ? "" : " at its end " + name(hits_[step]),
                    ", which is the lowest hit so far.");
    }
    if (!answer_.face) return concat("q is ", whereabouts(answer_, n), ".");
    return concat(hits_.back() == Location() ? "The ray hits nothing" : "The first hit is " + name(hits_.back()),
                  ", so q is ", whereabouts(answer_, n), ".");
  }

  Listing listing(std::size_t step) const override {
    const std::size_t active = step == 0 ? 0 : (step > records_.size() ? 4 : (hits_[step] == hits_[step - 1] ? 2 : 3));
    return {{{0, "hit ← nothing"},
             {0, "for each edge or lone vertex r:"},
             {1, "if r is above q and below hit:"},
             {2, "hit ← r"},
             {0, "answer the face just below hit"}},
            active};
  }

  void draw(Easel& easel, const Moment& moment) const override {
    const Location& hit = hits_[moment.step];
    if (moment.step > 0 && moment.step <= records_.size())
      markLocation(easel, s, records_[moment.step - 1], easel.theme.prev);
    markLocation(easel, s, hit, easel.theme.next);
    double top = std::max(easel.window.max.y, query_.y);
    if (hit.vertex) top = s.point(hit.vertex).y;
    if (hit.edge) {
      const Stretch edge = s.stretch(firstHalf(hit.edge));
      top = edge.from.at.y + (query_.x - edge.from.at.x) * edge.direction().y / edge.direction().x;
    }
    easel.line({{query_}, {{query_.x, top}}}, 2, easel.theme.trail, 1, true);
  }

 private:
  std::vector<Location> records_;
  std::vector<Location> hits_;  // By step.
  Point query_;
  Location answer_;
};

}  // namespace

std::unique_ptr<Demo> demoOfScan(const Scene& scene) { return std::make_unique<ScanDemo>(scene); }

}  // namespace dcel::model
