//! The polynomials that a settled pair's representation uses.

/// Four members already rule out the extended criterion and name an outsider to any triple, so
/// keeping only a few holds the record to a fixed size a pair.
const KEPT: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Support {
    members: [u16; KEPT],
    count: u8,
    has_more: bool,
}

impl Support {
    pub fn insert(&mut self, polynomial: usize) {
        if self.has_more && usize::from(self.count) == KEPT {
            return;
        }
        let (member, count) = (polynomial as u16, usize::from(self.count));
        if let Err(at) = self.members[..count].binary_search(&member) {
            if count == KEPT {
                self.has_more = true;
                return;
            }
            self.members.copy_within(at..count, at + 1);
            self.members[at] = member;
            self.count += 1;
        }
    }

    pub fn union(mut self, other: &Self) -> Self {
        other.members().for_each(|member| self.insert(member));
        self.has_more |= other.has_more;
        self
    }

    pub fn members(&self) -> impl Iterator<Item = usize> {
        self.members[..usize::from(self.count)].iter().map(|&member| usize::from(member))
    }

    /// Whether there are members besides those that `members` lists.
    pub fn has_more(&self) -> bool {
        self.has_more
    }

    pub fn outsider(&self, triple: [usize; 3]) -> Option<usize> {
        self.members().find(|member| !triple.contains(member))
    }
}

impl FromIterator<usize> for Support {
    fn from_iter<I: IntoIterator<Item = usize>>(members: I) -> Self {
        let mut support = Self::default();
        members.into_iter().for_each(|member| support.insert(member));
        support
    }
}
