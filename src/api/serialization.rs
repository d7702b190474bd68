//! `serde` for the public types. Ideals, submodules and decompositions have the shape of their JSON.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::Value;

use super::{
    CoefficientRing, Decomposition, Ideal, ModuleDecomposition, Number, Polynomial, Ring,
    Submodule, Vector,
};
use crate::format::write::Format;

macro_rules! as_text {
    ($($own:ty),*) => {$(
        impl Serialize for $own {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $own {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
            }
        }
    )*};
}

as_text!(Number, CoefficientRing, Ring);

macro_rules! as_document {
    ($($own:ty),*) => {$(
        impl Serialize for $own {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let document = self.display(Format::Json).to_string();
                serde_json::from_str::<Value>(&document).map_err(ser::Error::custom)?.serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $own {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Self::read(Value::deserialize(deserializer)?.to_string().as_bytes()).map_err(de::Error::custom)
            }
        }
    )*};
}

as_document!(Ideal, Submodule, Decomposition, ModuleDecomposition);

#[derive(Serialize, Deserialize)]
struct InRing<T> {
    ring: Ring,
    value: T,
}

impl Serialize for Polynomial {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        InRing { ring: self.ring().clone(), value: self.to_string() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Polynomial {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let InRing { ring, value } = InRing::<String>::deserialize(deserializer)?;
        ring.polynomial(&value).map_err(de::Error::custom)
    }
}

impl Serialize for Vector {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let value = Vec::from_iter(self.entries().map(|entry| entry.to_string()));
        InRing { ring: self.ring().clone(), value }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Vector {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let InRing { ring, value } = InRing::<Vec<String>>::deserialize(deserializer)?;
        let entries =
            value.iter().map(|text| ring.polynomial(text)).collect::<crate::Result<Vec<_>>>();
        entries.and_then(|entries| ring.vector(&entries)).map_err(de::Error::custom)
    }
}
