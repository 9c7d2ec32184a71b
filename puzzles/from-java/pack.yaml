format: 1
id: from-java
title: Generics, coming from Java
description: Real problems that Java programmers brought to public forums, retold in TypeScript. For those who know what a type parameter is, and want to know why the compiler still says no.
audience: I know generics from Java
license: MIT
solutions: shown
chapters:
  - title: Type parameters and their scope
    puzzles: [unbound-t, shadowed-move, wrong-superclass, raw-self-bound, static-per-class]
  - title: Who chooses the type
    puzzles: [presenter-factory, create-instance, view-factory, request-response, mutual-view-presenter]
  - title: Self types
    puzzles: [cake-eater, this-is-not-t, this-or-that, active-record, page-copy, group-by]
  - title: Variance and narrowing
    puzzles: [graphical-edge, container-variance, avl-downcast]
  - title: Bounds and type tokens
    puzzles: [implements-t, injected-field, cursor-rows, class-token, animal-finder, account-type]
  - title: Making misuse impossible
    puzzles: [root-and-leaf, tail-of-list, sealed-keys, workflow-builder]
