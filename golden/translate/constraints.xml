<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Constraints">

  <namedType name="Small">
    <type>
      <constrained type="asnx:INTEGER">
        <union>
          <range>
            <maxExclusive literalValue="0"/>
          </range>
          <literalValue>5</literalValue>
          <range>
            <minExclusive literalValue="7"/>
          </range>
        </union>
        <extension>
          <literalValue>6</literalValue>
        </extension>
        <exception type="asnx:INTEGER" literalValue="2"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Odd">
    <type>
      <constrained type="asnx:INTEGER">
        <all>
          <except>
            <all>
              <range>
                <minInclusive literalValue="0"/>
                <maxInclusive literalValue="9"/>
              </range>
              <except>
                <literalValue>3</literalValue>
              </except>
            </all>
          </except>
        </all>
      </constrained>
    </type>
  </namedType>

  <namedType name="Word">
    <type>
      <constrained>
        <type>
          <constrained type="asnx:IA5String">
            <intersection>
              <size>
                <range>
                  <minInclusive literalValue="1"/>
                  <maxInclusive literalValue="8"/>
                </range>
              </size>
              <from>
                <range>
                  <minInclusive literalValue="a"/>
                  <maxInclusive literalValue="z"/>
                </range>
              </from>
            </intersection>
          </constrained>
        </type>
        <pattern literalValue="[a-z]+"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Part">
    <type>
      <constrained type="asnx:INTEGER">
        <includes type="Small"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Pair">
    <type>
      <sequence>
        <optional>
          <element name="left" type="asnx:INTEGER"/>
        </optional>
        <optional>
          <element name="right" type="asnx:INTEGER"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="Half">
    <type>
      <constrained type="Pair">
        <withComponents partial="true">
          <element name="left" use="present">
            <literalValue>1</literalValue>
          </element>
          <element name="right" use="absent"/>
        </withComponents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Ones">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:INTEGER"/>
          </sequenceOf>
        </type>
        <withComponent>
          <literalValue>1</literalValue>
        </withComponent>
      </constrained>
    </type>
  </namedType>

  <namedType name="Wrapped">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <contents>
          <containing type="Pair"/>
          <encodedBy literalValue="2.1.1"/>
        </contents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Signed">
    <type>
      <constrained type="asnx:BIT-STRING">
        <constrainedBy>
          <annotation>a signature over</annotation>
          <typeParameter type="Pair"/>
          <valueParameter type="asnx:INTEGER" literalValue="4"/>
        </constrainedBy>
      </constrained>
    </type>
  </namedType>

  <namedValueSet name="Primes" type="asnx:INTEGER">
    <valueSet>
      <union>
        <literalValue>2</literalValue>
        <literalValue>3</literalValue>
      </union>
      <extension/>
    </valueSet>
  </namedValueSet>

</asnx:module>
