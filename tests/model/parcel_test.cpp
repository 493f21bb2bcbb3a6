#include "model/parcel.hpp"

#include "dcel/io/document_writer.hpp"
#include "dcel/io/records/review.hpp"
#include "model/gallery.hpp"
#include "support.hpp"

using namespace dcel;
using namespace dcel::model;

TEST_CASE("a parcel brings the same document and scene") {
  for (const Example& example : gallery()) {
    if (!example.file.empty() || example.id == "voronoi-large") continue;
    const auto document = std::make_shared<Document>(example.make(1));
    const Scene scene({document, &document->loaded()});
    const Parcel parcel = unpackParcel(packParcel(document));
    const Subdivision& s = parcel.scene->subdivision();
    requireSound(s);
    CHECK(writeDocument(parcel.document->loaded(), false) == writeDocument(document->loaded(), false));
    CHECK(parcel.scene->stats() == scene.stats());
    CHECK(parcel.scene->near(scene.bounds()).edges == scene.near(scene.bounds()).edges);
    for (const Face f : s.faces()) {
      REQUIRE(parcel.scene->colour(f) == scene.colour(f));
      if (f.index < 20) REQUIRE(parcel.scene->labelSpot(f).at == scene.labelSpot(f).at);
    }
  }
  const auto tables = std::make_shared<Document>(load("id,x,y\nA,0,0\nB,4,4\nid,origin,twin,next\na,A,b,b\nb,B,a,b"));
  const Parcel parcel = unpackParcel(packParcel(tables));
  CHECK(writeReview(*parcel.document->loaded().review) == writeReview(*tables->loaded().review));
  CHECK(summarize(parcel.document->loaded().notes) == "Loading mended 1 wrong cell.");
}
