//! The support of a settled pair is the set of polynomials that its representation uses.
//!
//! The extended criterion holds only if the supports of both links lie inside the triple.

/// A support lists at most this many members, so that each pair takes a fixed amount of memory.
/// Four members are already enough to rule out the extended criterion, and to name a polynomial
/// outside any triple.
const KEPT: usize = 6;

/// A `Support` is a set of polynomials, by index. It lists the first few that were inserted, and
/// remembers whether there were more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Support {
    /// The first `count` entries are in use, in increasing order.
    members: [u16; KEPT],
    count: u8,
    has_more: bool,
}

impl Support {
    /// Adds a polynomial, unless it is a member already.
    pub fn insert(&mut self, polynomial: usize) {
        let count = usize::from(self.count);
        let is_full = count == KEPT;
        if is_full && self.has_more {
            return;
        }
        let member = polynomial as u16;
        let Err(place) = self.members[..count].binary_search(&member) else {
            return;
        };
        if is_full {
            self.has_more = true;
            return;
        }
        self.members.copy_within(place..count, place + 1);
        self.members[place] = member;
        self.count += 1;
    }

    /// Adds every member of another support.
    pub fn insert_all(&mut self, other: &Self) {
        for member in other.members() {
            self.insert(member);
        }
        self.has_more |= other.has_more;
    }

    /// Lists the members that were kept, in increasing order.
    pub fn members(&self) -> impl Iterator<Item = usize> {
        self.members[..usize::from(self.count)].iter().map(|&member| usize::from(member))
    }

    /// Returns whether there are members besides those that `members` lists.
    pub fn has_more(&self) -> bool {
        self.has_more
    }

    /// Returns a member that is not in the triple, or `None` if the support lies inside it.
    pub fn outsider(&self, triple: [usize; 3]) -> Option<usize> {
        self.members().find(|member| !triple.contains(member))
    }
}

impl FromIterator<usize> for Support {
    fn from_iter<I: IntoIterator<Item = usize>>(members: I) -> Self {
        let mut support = Self::default();
        for member in members {
            support.insert(member);
        }
        support
    }
}
