//! Reads the declarations of `wise.h`.

const HEADER: &str = include_str!("../../../include/wise.h");

/// One documented item of the header.
pub struct Declaration {
    /// On one line, without the stars.
    pub comment: String,
    /// On one line.
    pub code: String,
}

pub fn declarations() -> Vec<Declaration> {
    let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let header = HEADER.replace("\r\n", "\n");
    let items = header.split("\n\n").filter_map(|item| item.strip_prefix("/**")?.split_once("*/"));
    let items = items.map(|(comment, code)| Declaration {
        comment: one_line(&comment.replace("\n *", "")),
        code: one_line(code),
    });
    items.collect()
}

impl Declaration {
    /// The name, if this is a function.
    pub fn function(&self) -> Option<&str> {
        let is_function = !self.code.starts_with("#define") && !self.code.starts_with("typedef");
        is_function.then(|| words(self.code.split_once('(')?.0).last())?
    }

    /// What compiled callers depend on: the code without the names of parameters.
    pub fn signature(&self) -> String {
        let split = self.code.strip_suffix(");").and_then(|code| code.rsplit_once('('));
        let Some((head, parameters)) = split else { return self.code.clone() };
        let types = parameters.split(',').map(str::trim).map(|parameter| match parameter {
            "void" => parameter,
            _ => parameter.trim_end_matches(is_in_word).trim_end(),
        });
        format!("{head}({});", types.collect::<Vec<_>>().join(", "))
    }
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_in_word(c)).filter(|word| !word.is_empty())
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
