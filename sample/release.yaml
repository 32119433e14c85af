id: sample
base: https://example.org/talegraph/
title: Sample folktale archive (invented)
description: >-
  An invented release for trying Talegraph. Its collections, people, villages, coordinates,
  summaries and transcripts are fiction written by a language model, and its types, motifs and plots are model-labelled.
  Do not cite it as folklore data.
creator: The Talegraph project
publisher: The Talegraph project
license: https://www.apache.org/licenses/LICENSE-2.0
issued: 2026
date_order: dmy
