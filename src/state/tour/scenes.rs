//! The tour, as data. tests/tour.rs checks every number in a caption.

/// A live state of the app, and what to say about it. Formulas stand between dollar signs.
#[derive(Debug)]
pub struct Scene {
    pub title: &'static str,
    /// Where the paper has it. Its results share one counter.
    pub result: &'static str,
    pub link: &'static str,
    pub caption: &'static str,
    /// More to try, each with its label and its link.
    pub variants: &'static [(&'static str, &'static str)],
}

pub const SCENES: [Scene; 12] = [
    Scene {
        title: "What a numerical semigroup is",
        result: "Section 1",
        link: "#s=4,5&view=structure&panel=basics",
        caption: "With coins worth 4 and 5 you can pay 0, 4, 5, 8, 9, 10 and every amount from 12 \
            on. A set like this, which holds 0, holds the sum of any two of its elements and \
            misses only finitely many whole numbers, is a numerical semigroup. The numbers that \
            it misses are its gaps, and how many there are is its genus $g$.",
        variants: &[],
    },
    Scene {
        title: "The ordinarization transform",
        result: "Section 2.1",
        link: "#s=4,5&view=steps",
        caption: "Take out the smallest element after 0, called $m$, and fill the largest gap, \
            called $F$: this turns a semigroup $Λ$ into another, $Λ′$, with just as many gaps. \
            Press Ordinarize until all the gaps stand in one row after 0. A semigroup like that \
            is called ordinary, and $⟨4, 5⟩$ gets there in 2 steps.",
        variants: &[("Find the steps yourself", "#s=4,5&view=steps&ask=1")],
    },
    Scene {
        title: "Counting the steps without taking them",
        result: "Lemma 1",
        link: "#s=3,7&view=steps",
        caption: "The ordinary semigroup has no element in the shaded band from 1 to $g$, and \
            each step moves exactly one element out of that band. So the number of steps, the \
            ordinarization number $r$, is the number of elements that start there. Here $g = 6$ \
            and the band holds 3 and 6, so $r = 2$.",
        variants: &[("$⟨4, 7⟩$", "#s=4,7&view=steps"), ("$⟨6, 9, 20⟩$", "#s=6,9,20&view=steps")],
    },
    Scene {
        title: "The tree $T_6$",
        result: "Figure 1",
        link: "#s=4,5",
        caption: "Join each of the 23 semigroups of genus 6 to its transform, called its parent, \
            and you get the tree $T_6$; every genus $g$ has such a tree $T_g$. Its root is the \
            ordinary semigroup, and a node lies $r$ steps from there, so $r$ is also called its \
            depth. Pick any strip to light its way back.",
        variants: &[("Genus 4", "#g=4"), ("Genus 7", "#g=7")],
    },
    Scene {
        title: "The deepest node",
        result: "Lemmas 2 and 4",
        link: "#s=2,13&labels=generators",
        caption: "Here is $T_6$ again, with each node named by its generators. No depth exceeds \
            $⌊g/2⌋$, half of $g$ rounded down, and $⟨2, 2g + 1⟩$ always reaches it. The paper says \
            that no other semigroup does, which is true except at genus 3, with 3 deepest nodes, \
            and at genus 5, with 2.",
        variants: &[
            ("Genus 3", "#s=2,7&labels=generators"),
            ("Genus 5", "#s=2,11&labels=generators"),
        ],
    },
    Scene {
        title: "$T$ beside $T_g$",
        result: "Lemmas 5 and 6",
        link: "#s=4,6,7&view=structure&panel=trees",
        caption: "Filling $F$ without taking out $m$ gives another tree, $T$, which holds the \
            semigroups of every genus. The two fit together: siblings in $T$, the children of one \
            parent, are siblings in $T_g$ too, unless one of them is ordinary. And transforming a \
            parent and its child in $T$ gives a parent and its child again.",
        variants: &[],
    },
    Scene {
        title: "The counts and the conjecture",
        result: "Table 1 and Conjecture 7",
        link: "#view=counts",
        caption: "Write $n(g, r)$ for the number of semigroups of genus $g$ at depth $r$: the row \
            for $g = 6$ reads 1, 12, 9, 1, the sizes of the levels of $T_6$. Follow any column \
            down the table, and it never falls. The paper conjectures that this goes on for ever: \
            $n(g, r) ≤ n(g + 1, r)$.",
        variants: &[],
    },
    Scene {
        title: "Depth 1",
        result: "Lemma 8 and Corollary 9",
        link: "#view=structure&panel=lattice&point=11,5",
        caption: "A semigroup at depth 1 is the ordinary one with an element $a$ taken out and a \
            gap $b$ filled. The pairs $(a, b)$ that work are the points of a trapezium, less \
            those with $a = 2b$, where $b + b$ would be missing. Counting them gives a formula \
            that never falls as $g$ grows, so the conjecture holds at depth 1.",
        variants: &[],
    },
    Scene {
        title: "Deep down, the small elements are even",
        result: "Theorem 10 and Lemma 11",
        link: "#s=4,6,17&view=structure&panel=sumset",
        caption: "Call a semigroup deep if $3r ≥ g + 2$. It then has many elements up to $g$, \
            but little room for their sums, and a theorem of Freĭman says that a set with so few \
            sums must lie on an evenly spaced row of numbers. Only a spacing of 2 fits, so every \
            element up to $g$ is even.",
        variants: &[],
    },
    Scene {
        title: "The structure theorem",
        result: "Theorem 13",
        link: "#g=10&view=structure&b=0,2",
        caption: "Every deep semigroup is made, in just one way, from a small semigroup $Ω$ with \
            $ω$ gaps, which gives its even elements, and a set $B$, which gives its odd ones. \
            Move $g$: the same pair works at every large genus, so the number of semigroups $ω$ \
            levels short of the deepest is a constant $f(ω)$. For instance $f(1) = 2$ and $f(2) = 7$.",
        variants: &[
            ("Build with $ω = 2$", "#g=16&view=structure&omega=3..5&b=0,3,4"),
            ("List all its pairs", "#g=16&view=structure&panel=pairs&omega=3..5"),
        ],
    },
    Scene {
        title: "Gap intervals",
        result: "Lemmas 15 and 16, Theorem 17",
        link: "#s=4,6,17&view=structure&panel=intervals",
        caption: "Gaps come in unbroken runs, called intervals, and a semigroup with $n$ of them \
            has depth at least $⌊n/2⌋$. Once $3⌊n/2⌋ ≥ g + 2$, the depth is exactly that, and \
            $n$ and $g$ are both even or both odd. So the semigroups with very many intervals \
            are precisely the deep ones.",
        variants: &[],
    },
    Scene {
        title: "What is still open",
        result: "Conjecture 7 and Corollary 14",
        link: "#view=counts&plot=conjecture",
        caption: "The conjecture is proved in the outlined parts of this map: at depths 0 and 1, \
            and for $3r ≥ g + 3$ as far as $f(ω)$ is known to grow (Corollary 14 prints $≥$ but \
            means $≤$). The paper leaves open the depths in between, and whether $f(ω)$ grows for \
            ever. A proof would show that no genus has fewer semigroups than the one before.",
        variants: &[],
    },
];

impl Scene {
    /// The title as plain text, for a tooltip or a screen reader.
    pub fn spoken_title(&self) -> String {
        self.title.replace('$', "").replace("T_g", "the tree of one genus").replace("T_6", "T₆")
    }
}
