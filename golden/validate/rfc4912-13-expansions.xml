<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx">
  <asnx:module name="Home" tagDefault="explicit"><namedType name="Private" type="asnx:NULL"/></asnx:module>
  <asnx:module name="M">
    <namedType name="Boxed"><type><expanded name="Box"><module name="M"/><type><sequence><element name="a"><type ref="asnx:NULL" explicit="true"/></element><element name="b" type="asnx:NULL"/></sequence></type></expanded></type></namedType>
    <namedType name="Automatic"><type><expanded name="Twins"><type><set><element name="a" type="asnx:NULL"/><element name="b" type="asnx:NULL"/></set></type></expanded></type></namedType>
    <namedType name="Untagged"><type><expanded name="Twins"><module name="Home"/><type><set><element name="a" type="asnx:NULL"/><element name="b" type="asnx:NULL"/></set></type></expanded></type></namedType> <!-- WARNING asn1/tag-clash "b" "both have the tag" -->
    <namedType name="Unimported"><type><expanded name="Box" type="Private"><module name="Home"/></expanded></type></namedType> <!-- ERROR asn1/undefined "Private" "neither defined" -->
    <namedType name="Homeless"><type><expanded name="Box" type="asnx:NULL"><module name="Absent"/></expanded></type></namedType> <!-- WARNING asn1/missing-module "Absent" "Absent was not found" -->
    <namedType name="Located"><type><expanded name="Box" type="asnx:NULL"><module name="Home" namespace="urn:h"/></expanded></type></namedType> <!-- ERROR asnx/structure "namespace" "cannot have the attribute namespace" -->
    <namedType name="Small"><type><expanded name="box" type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "box" "starts with a capital" -->
    <namedType name="Hollow"><type><expanded name="Box"/></type></namedType> <!-- ERROR asnx/structure "expanded" "needs a type" -->
    <namedType name="Actual"><type explicit="true"><expanded type="asnx:NULL"/></type></namedType>
    <namedType name="Unsure"><type explicit="maybe" ref="asnx:NULL"/></namedType> <!-- ERROR asnx/structure "maybe" "true or false" -->
    <namedType name="Implicit"><type><tagged number="1" tagging="implicit"><type><expanded type="asnx:NULL"/></type></tagged></type></namedType>
    <namedType name="OnParameter"><type><tagged number="1" tagging="implicit"><type explicit="true" ref="asnx:NULL"/></tagged></type></namedType> <!-- WARNING asn1/bad-tag "tagged" "IMPLICIT" -->
    <namedType name="OnActual"><type><tagged number="1" tagging="implicit"><type explicit="true"><expanded type="asnx:NULL"/></type></tagged></type></namedType> <!-- WARNING asn1/bad-tag "tagged" "IMPLICIT" -->
    <namedType name="OnInstance"><type><tagged number="1" tagging="implicit"><type explicit="true"><expanded name="Box" type="asnx:NULL"/></type></tagged></type></namedType> <!-- WARNING asn1/bad-tag "tagged" "IMPLICIT" -->
    <namedType name="Chain"><type><sequence><optional><element name="next"><type ancestor="1"/></element></optional></sequence></type></namedType>
    <namedType name="Tree"><type><expanded name="Node"><type><sequenceOf><element name="child"><type ancestor="2"/></element></sequenceOf></type></expanded></type></namedType>
    <namedType name="TooFar"><type><sequenceOf><element name="a"><type ancestor="2"/></element></sequenceOf></type></namedType> <!-- ERROR asnx/structure "2" "there are 1 here" -->
    <namedType name="Zero"><type><sequenceOf><element name="a"><type ancestor="0"/></element></sequenceOf></type></namedType> <!-- ERROR asnx/structure "0" "ancestor counts" -->
    <namedType name="Word"><type><sequenceOf><element name="a"><type ancestor="up"/></element></sequenceOf></type></namedType> <!-- ERROR asnx/structure "up" "ancestor counts" -->
    <namedValue name="chain" type="Chain"><literalValue><next><next/></next></literalValue></namedValue>
    <namedValue name="made" type="asnx:INTEGER"><value><expanded name="make" literalValue="1"/></value></namedValue>
    <namedValue name="actual" type="asnx:INTEGER"><value><expanded literalValue="1"/></value></namedValue>
    <namedValue name="capital" type="asnx:INTEGER"><value><expanded name="Make" literalValue="1"/></value></namedValue> <!-- ERROR asnx/structure "Make" "starts with a small letter" -->
    <namedClass name="KIND"><class><expanded name="MAKE"><class><valueField name="id" type="asnx:INTEGER"/></class></expanded></class></namedClass>
    <namedObject name="kind" class="KIND"><object><expanded name="make"><object><field name="id" literalValue="1"/></object></expanded></object></namedObject>
    <namedObjectSet name="Kinds" class="KIND"><objectSet><expanded name="Make"><objectSet><object ref="kind"/></objectSet></expanded></objectSet></namedObjectSet>
  </asnx:module>
</modules>
