#pragma once

#include "model/figure/figure.hpp"
#include "model/figure/label_placer.hpp"
#include "model/figure/tracks.hpp"

namespace dcel::model {

/// A figure being composed, and what its layers share.
struct Sheet {
  const Explorer& explorer;
  const Scene& scene;
  const View& view;
  const Theme& theme;
  const Tracks& tracks;
  Figure& figure;
  LabelPlacer& labels;
  Notation n = view.notation();

  std::vector<Record> tagged = {};  // These need no plain label.
  std::vector<Edge> redrawn = {};   // Nor these, in increasing order, an arrow.
  bool isCutShort = false;          // There was too much in view to draw all that was asked for.

  bool isTagged(Record record) const { return std::find(tagged.begin(), tagged.end(), record) != tagged.end(); }

  /// The record's name if it has one, or else its id.
  std::string caption(Record record) const {
    const std::string_view name = nameOf(scene.subdivision(), record);
    return name.empty() ? n.name(record) : shortened(name, 32);
  }
};

/// The grid, and what the tool would do.
void addPreview(Sheet& sheet);

/// The records of a half-made edit, the pointer that is swinging, and what is broken.
void addSurgery(Sheet& sheet);

/// The edge or vertex that a construction is adding or taking away.
void addGrowth(Sheet& sheet);

/// The records that the facts panel points out.
void addSpotlight(Sheet& sheet);

/// What record tables have wrong, and for the cell being explained what is right.
void addReview(Sheet& sheet);

/// The subdivision of K5 or K3,3 in a graph that is not planar.
void addWitness(Sheet& sheet);

/// What the exercise asks about, and the answer that was given.
void addPractice(Sheet& sheet);

/// Squeezes in the labels that an exercise's rows still lack: it cannot be done without them.
void addRowLabels(Sheet& sheet);

/// The records that a text round the figure speaks of.
void addMentions(Sheet& sheet);

void addDual(Sheet& sheet);

/// The step of an algorithm, its query point and the labels. Precondition: the explorer is locating.
void addDemo(Sheet& sheet);

/// The trail, the selection, the pointers of the record in focus, and the token.
void addHighlights(Sheet& sheet);

/// What explains the view: the sphere's outline, its pole and projection lines, and where edges leave for infinity.
void addGuides(Sheet& sheet);

/// The arrows and labels that there is room for.
void addAnnotations(Sheet& sheet);

}  // namespace dcel::model
