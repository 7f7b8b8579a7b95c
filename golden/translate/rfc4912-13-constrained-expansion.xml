<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Corsets">

  <namedType name="OfTagged">
    <type>
      <constrained>
        <type>
          <tagged number="1" type="asnx:INTEGER"/>
        </type>
        <literalValue>2</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedType name="OfCollection">
    <type>
      <constrained>
        <type>
          <setOf>
            <element name="item" identifier="">
              <type>
                <constrained type="asnx:INTEGER">
                  <literalValue>1</literalValue>
                </constrained>
              </type>
            </element>
          </setOf>
        </type>
        <size>
          <literalValue>2</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="OfSizedCollection">
    <type>
      <constrained>
        <type>
          <setOf minSize="1" maxSize="5">
            <element name="item" identifier="">
              <type>
                <constrained type="asnx:INTEGER">
                  <literalValue>1</literalValue>
                </constrained>
              </type>
            </element>
          </setOf>
        </type>
        <size>
          <literalValue>2</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="OfSelection">
    <type>
      <constrained>
        <type>
          <selection element="lace">
            <type>
              <choice>
                <element name="lace">
                  <type>
                    <constrained type="asnx:INTEGER">
                      <range>
                        <minInclusive literalValue="0"/>
                        <maxInclusive literalValue="9"/>
                      </range>
                    </constrained>
                  </type>
                </element>
              </choice>
            </type>
          </selection>
        </type>
        <literalValue>2</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedType name="OfConstrained">
    <type>
      <constrained>
        <type>
          <constrained type="asnx:INTEGER">
            <range>
              <minInclusive literalValue="0"/>
              <maxInclusive literalValue="9"/>
            </range>
          </constrained>
        </type>
        <literalValue>2</literalValue>
      </constrained>
    </type>
  </namedType>

</asnx:module>
