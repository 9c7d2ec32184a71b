format: 1
id: from-java
title: Generics, coming from Java
description: Real problems that Java programmers brought to public forums, retold in TypeScript. For those who know what a type parameter is, and want to know why the compiler still says no.
license: MIT
chapters:
  - title: Type parameters and their scope
    puzzles: [shadowed-move]
  - title: Who chooses the type
    puzzles: [create-instance]
  - title: Self types
    puzzles: [cake-eater]
  - title: Variance and narrowing
    puzzles: [container-variance]
  - title: Bounds and type tokens
    puzzles: [account-type]
  - title: Making misuse impossible
    puzzles: [tail-of-list]
