export interface Reusable {
  reset(): void;
}

export class Spark implements Reusable {
  brightness = 100;

  fade(): void {
    this.brightness -= 25;
  }

  reset(): void {
    this.brightness = 100;
  }
}

export class Smoke implements Reusable {
  radius = 1;

  spread(): void {
    this.radius *= 2;
  }

  reset(): void {
    this.radius = 1;
  }
}
