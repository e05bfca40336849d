const labels = {
  Apple: ["apple", "pomme"],
  Book: ["book", "livre"],
  Box: ["box", "boîte"],
  Cup: ["cup", "tasse"],
  Mug: ["mug", "tasse"],
  Pen: ["pen", "stylo"],
  Table: ["table", "table"],
  red: ["red", "rouge"],
  blue: ["blue", "bleu"],
  white: ["white", "blanc"],
  small: ["small", "petit"],
  large: ["large", "grand"],
  circular: ["circular", "rond"],
  rectangular: ["rectangular", "rectangulaire"],
};

export const WORDS = Object.entries(labels)
  .map(
    ([name, [en, fr]]) =>
      `:${name} ${/^[A-Z]/.test(name) ? "a owl:Class ;" : ""} rdfs:label "${en}"@en , "${fr}"@fr .`,
  )
  .join("\n");
